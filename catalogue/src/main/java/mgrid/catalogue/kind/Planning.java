package mgrid.catalogue.kind;

import static mgrid.catalogue.kind.Planning.Treatment.FOR_RULES;
import static mgrid.catalogue.kind.Planning.Treatment.GIVEN;
import static mgrid.catalogue.kind.Planning.Treatment.REFUSED;
import static mgrid.catalogue.kind.Planning.Treatment.RELAXED;
import static mgrid.catalogue.kind.Planning.Treatment.SIZE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.problem.Problem;

/**
 * What the linear programme of optimal dispatch and of the lower bound does with each property. A
 * kind or a written property that is not listed here is refused by name.
 */
public final class Planning {
  /** How the programme treats a property. */
  public enum Treatment {
    /** It scales only limits and the cost of ownership, so a decision in it can be solved for. */
    SIZE,
    /** It enters exactly, at its value. A decision in it is left to the search. */
    GIVEN,
    /** The bound errs on the cheap side of it, and the simulated run enforces it. */
    RELAXED,
    /** Only dispatch rules read it. The bound holds for any control, so it has no need of it. */
    FOR_RULES,
    /** Optimal dispatch refuses it. It can only add cost, so the bound leaves it out. */
    REFUSED
  }

  /** The kinds that neither optimal dispatch nor the bound can take, with all that is in them. */
  public static final List<Kind> NEVER_PLANNED = List.of(Networks.KIND, Plant.KIND);

  /** Of one horizon under optimal dispatch. A year of 5-minute steps fits. */
  private static final int MOST_STEPS = 110_000;

  private static final String USE_A_RULE = "choose another strategy";

  private record Place(Kind kind, String property) {}

  private static final Map<Place, Treatment> TREATMENTS = new HashMap<>();

  static {
    ofTheProject();
    EquipmentKinds.ALL.forEach(Planning::ofAnyEquipment);
    ofSources();
    ofStores();
    ofTheGrid();
  }

  private Planning() {}

  public static boolean isOptimal(Case model) {
    return model.single(Dispatch.KIND).settings().choice(Dispatch.STRATEGY, Dispatch.Strategy.class)
        == Dispatch.Strategy.OPTIMAL;
  }

  /** Empty for a property that the programme does not know. */
  public static Optional<Treatment> treatment(Kind kind, Property property) {
    return Optional.ofNullable(TREATMENTS.get(new Place(kind, property.name())));
  }

  /** What keeps any linear programme from being made of a case. */
  public static List<Problem> obstacles(Case model) {
    List<Problem> found = new ArrayList<>();
    for (Part outermost : model.parts()) {
      if (NEVER_PLANNED.contains(outermost.kind())) {
        found.add(
            refusal("the " + outermost.kind() + " " + outermost.name(), USE_A_RULE)
                .at(outermost.name()));
      } else {
        outermost.flatten().forEach(part -> unknownIn(part).forEach(found::add));
      }
    }
    Reliability.Method method = Reliability.methodOf(model);
    if (method == Reliability.Method.SAMPLED
        || (method == Reliability.Method.ENUMERATED
            && model.allParts().anyMatch(Reliability::canFail))) {
      String word = model.single(Reliability.KIND).settings().word(Reliability.METHOD);
      found.add(
          refusal(word + " outages", "write method = derated, or " + USE_A_RULE)
              .at(Reliability.KIND.word(), Reliability.METHOD.name()));
    }
    model.all(Tariffs.KIND).stream()
        .filter(tariff -> Tariffs.meteringOf(tariff) == Tariffs.Metering.BUY_ALL)
        .forEach(
            tariff ->
                found.add(
                    refusal("buy_all metering", USE_A_RULE)
                        .at(tariff.name(), Tariffs.METERING.name())));
    return found;
  }

  /** What optimal dispatch refuses in a case, and the settings that it does not read. */
  public static List<Problem> problemsOfOptimal(Case model) {
    List<Problem> found = new ArrayList<>(obstacles(model));
    for (Part islanding : model.all(Islanding.KIND)) {
      found.add(
          refusal(
                  "the islanding " + islanding.name() + ", which comes unforeseen",
                  "schedule it as an outage of the grid, or " + USE_A_RULE)
              .at(islanding.name()));
    }
    if (model.goals().size() > 1) {
      found.add(
          refusal("several goals", "keep one goal, and sweep a requirement on the other")
              .at(Dispatch.KIND.word()));
    }
    Settings project = model.single(Project.KIND).settings();
    if (project.number(Project.HORIZON) / project.number(Project.TIME_STEP) > MOST_STEPS) {
      found.add(
          refusal("more than " + MOST_STEPS + " steps", "shorten horizon or lengthen time_step")
              .at(Project.KIND.word()));
    }
    List<Part> grids = model.all(Grid.KIND);
    if (grids.size() > 1) {
      grids.stream()
          .filter(grid -> grid.settings().has(Grid.SELL_PRICE) || grid.settings().has(Tariffs.NAME))
          .forEach(
              grid ->
                  found.add(
                      refusal(
                              "several grids when " + grid.name() + " has a tariff or a sell_price",
                              "keep one grid, or " + USE_A_RULE)
                          .at(grid.name())));
    }
    model
        .allParts()
        .filter(part -> !part.is(Islanding.KIND))
        .forEach(
            part ->
                written(part)
                    .forEach(
                        property -> {
                          Treatment treatment = treatment(part.kind(), property).orElse(GIVEN);
                          if (treatment == REFUSED) {
                            found.add(
                                refusal(property.name(), "remove it, or " + USE_A_RULE)
                                    .at(placeOf(part), property.name()));
                          } else if (treatment == FOR_RULES) {
                            found.add(
                                Problem.note(
                                        "setting-for-rules",
                                        "optimal dispatch does not read "
                                            + property.name()
                                            + "; it applies to the rules that the result is compared with")
                                    .at(placeOf(part), property.name()));
                          }
                        }));
    return found;
  }

  private static Stream<Problem> unknownIn(Part part) {
    if (TREATMENTS.keySet().stream().noneMatch(place -> part.is(place.kind()))) {
      return Stream.of(
          refusal("the " + part.kind() + " " + part.name(), USE_A_RULE).at(placeOf(part)));
    }
    return written(part)
        .filter(property -> treatment(part.kind(), property).isEmpty())
        .map(
            property ->
                refusal(
                        "the " + property.name() + " of " + part.name(),
                        "remove it, or " + USE_A_RULE)
                    .at(placeOf(part), property.name()));
  }

  private static Stream<Property> written(Part part) {
    return part.kind().properties().stream().filter(part.settings()::isWritten);
  }

  private static String placeOf(Part part) {
    return part.kind().naming() == Kind.Naming.NAMED ? part.name() : part.kind().word();
  }

  private static Problem refusal(String what, String cure) {
    return Problem.error("cannot-plan", "optimal dispatch cannot plan " + what, cure);
  }

  private static void ofTheProject() {
    // These shape only the weather, the search and the owner's returns.
    Stream.of(Site.KIND, Search.KIND, Loan.KIND)
        .forEach(kind -> enter(kind, GIVEN, kind.properties().toArray(Property[]::new)));
    enter(Islanding.KIND, REFUSED, Islanding.KIND.properties().toArray(Property[]::new));
    enter(
        Project.KIND,
        GIVEN,
        Project.LIFETIME,
        Project.DISCOUNT_RATE,
        Project.SALVAGE,
        Project.HORIZON,
        Project.START,
        Project.TIME_STEP,
        Calendars.YEAR,
        Calendars.HOLIDAYS,
        Money.INFLATION,
        Money.NOMINAL_DISCOUNT_RATE,
        Money.TAX_RATE,
        Money.CO2_PRICE);
    enter(Project.KIND, RELAXED, Money.TAX_LOSSES);
    enter(ProjectCost.KIND, SIZE, ProjectCost.CAPITAL, ProjectCost.YEARLY, ProjectCost.ONCE);
    enter(ProjectCost.KIND, GIVEN, ProjectCost.IN_YEAR, Money.ESCALATION);
    enter(ProjectCost.KIND, GIVEN, Money.INCENTIVES);
    enter(
        Reliability.KIND,
        GIVEN,
        Reliability.METHOD,
        Reliability.SAMPLES,
        Reliability.SEED,
        Reliability.LEFT_OUT);
    enter(Dispatch.KIND, GIVEN, Dispatch.STRATEGY);
    enter(Dispatch.KIND, FOR_RULES, Dispatch.ORDER, Dispatch.CHARGE_ORDER, Dispatch.SET_POINT);
    enter(
        Dispatch.KIND,
        RELAXED,
        Dispatch.RESERVE,
        Dispatch.LOAD_RESERVE,
        Dispatch.RENEWABLE_RESERVE);
    enter(
        Load.KIND,
        GIVEN,
        Load.DEMAND,
        Load.PENALTY,
        Equipment.BUS,
        Equipment.NOISE,
        Money.PRICE,
        Money.ESCALATION,
        Years.GROWTH);
    enter(Load.TIER, GIVEN, Load.SHARE, Load.TIER_PENALTY, Money.PRICE);
    enter(Fuel.KIND, GIVEN, Fuel.PRICE, Fuel.CO2, Money.ESCALATION);
  }

  /** A kind's own sizes are not among these, so a new kind of equipment starts out refused. */
  private static void ofAnyEquipment(Kind kind) {
    enter(
        kind,
        SIZE,
        Equipment.COUNT,
        Equipment.CAPITAL,
        Equipment.REPLACEMENT,
        Equipment.SALVAGE_BASE,
        Equipment.MAINTENANCE);
    enter(
        kind,
        GIVEN,
        Equipment.LIFETIME,
        Equipment.AVAILABILITY,
        Equipment.REPAIR_TIME,
        Equipment.BUS,
        Equipment.VIA,
        Money.PRICE_ESCALATION,
        Years.INSTALLED_IN,
        Years.AGE);
    enter(kind, GIVEN, Money.INCENTIVES);
  }

  private static void ofSources() {
    enter(Pv.KIND, SIZE, Pv.RATING);
    enter(
        Pv.KIND,
        GIVEN,
        Pv.PROFILE,
        Pv.DERATING,
        Pv.TILT,
        Pv.AZIMUTH,
        Pv.SKY,
        Pv.TEMPERATURE_COEFFICIENT,
        Pv.NOCT,
        Equipment.NOISE,
        Years.DEGRADATION);
    enter(Pv.KIND, GIVEN, Pv.TRACKING, Pv.MAX_ROTATION, Pv.GROUND_COVER, Pv.GLASS, Pv.DC_AC_RATIO);
    enter(Wind.KIND, SIZE, Wind.RATING);
    enter(
        Wind.KIND,
        GIVEN,
        Wind.PROFILE,
        Wind.CURVE,
        Wind.CUT_IN,
        Wind.RATED_SPEED,
        Wind.CUT_OUT,
        Wind.HUB_HEIGHT,
        Wind.SHEAR,
        Wind.AIR_DENSITY,
        Wind.LOSSES,
        Equipment.NOISE,
        Years.DEGRADATION);
    enter(Generator.KIND, SIZE, Generator.RATING, Generator.RUNNING_COST);
    enter(
        Generator.KIND,
        GIVEN,
        Generator.FUEL,
        Generator.FUEL_SLOPE,
        Generator.RENEWABLE,
        Generator.ENERGY_COST,
        Generator.STANDBY);
    enter(
        Generator.KIND,
        RELAXED,
        Generator.FUEL_INTERCEPT,
        Generator.MIN_LOAD,
        Generator.RUNNING_LIFE);
    // These strike only in an islanding, which has no costs.
    enter(
        Generator.KIND,
        GIVEN,
        GeneratorFailures.FAILS_TO_START,
        GeneratorFailures.MEAN_TIME_TO_FAILURE);
    enter(Hydro.KIND, SIZE, Hydro.RATING, Hydro.RESERVOIR);
    enter(
        Hydro.KIND,
        GIVEN,
        Hydro.HEAD,
        Hydro.EFFICIENCY,
        Hydro.INFLOW,
        Hydro.INITIAL_LEVEL,
        HydrogenTank.MIN_LEVEL);
    enter(Hydro.KIND, RELAXED, Generator.MIN_LOAD);
    enter(FuelCell.KIND, SIZE, FuelCell.RATING);
    enter(FuelCell.KIND, GIVEN, FuelCell.EFFICIENCY, FuelCell.SOURCE);
    enter(Reformer.KIND, SIZE, Reformer.RATING);
    enter(Reformer.KIND, GIVEN, Fuel.NAME, Reformer.YIELD);
    enter(Converter.KIND, SIZE, Converter.RATING);
    enter(Converter.KIND, GIVEN, Converter.EFFICIENCY);
  }

  private static void ofStores() {
    enter(
        Battery.KIND,
        SIZE,
        Battery.CAPACITY,
        Battery.POWER,
        Battery.MAX_CHARGE,
        Battery.MAX_DISCHARGE);
    enter(
        Battery.KIND,
        GIVEN,
        Battery.CHARGE_EFFICIENCY,
        Battery.DISCHARGE_EFFICIENCY,
        Battery.DEPTH_OF_DISCHARGE,
        Battery.INITIAL_CHARGE,
        Years.CALENDAR_FADE,
        Years.END_OF_LIFE);
    enter(Battery.KIND, RELAXED, Battery.CYCLE_LIFE, Years.CYCLE_FADE);
    enter(Battery.KIND, FOR_RULES, Battery.CHARGE_BELOW, Battery.DISCHARGE_ABOVE);
    enter(Battery.KIND, REFUSED, Battery.OUTAGE_RESERVE);
    enter(Electrolyzer.KIND, SIZE, Electrolyzer.RATING);
    enter(Electrolyzer.KIND, GIVEN, Electrolyzer.EFFICIENCY, Electrolyzer.TANK);
    enter(HydrogenTank.KIND, SIZE, HydrogenTank.CAPACITY);
    enter(
        HydrogenTank.KIND,
        GIVEN,
        HydrogenTank.EFFICIENCY,
        HydrogenTank.INITIAL_LEVEL,
        HydrogenTank.MIN_LEVEL,
        HydrogenTank.HEATING_VALUE);
    enter(FuelTank.KIND, SIZE, FuelTank.CAPACITY);
    enter(FuelTank.KIND, GIVEN, FuelTank.FUEL, FuelTank.INITIAL_LEVEL, FuelTank.REFILL_INTERVAL);
    enter(Ultracapacitor.KIND, SIZE, Ultracapacitor.CAPACITY);
    enter(Ultracapacitor.KIND, RELAXED, Ultracapacitor.RESPONSE_TIME, Ultracapacitor.MIN_LEVEL);
  }

  private static void ofTheGrid() {
    enter(Grid.KIND, SIZE, Grid.RATING, Grid.EXPORT_LIMIT);
    enter(
        Grid.KIND,
        GIVEN,
        Tariffs.NAME,
        Grid.BUY_PRICE,
        Grid.SELL_PRICE,
        Grid.DEMAND_CHARGE,
        Grid.CO2,
        Money.ESCALATION);
    enter(Grid.KIND, FOR_RULES, Grid.PEAK_LIMIT);
    enter(
        Grid.OUTAGE,
        GIVEN,
        Grid.OUTAGE_DURATION,
        Grid.OUTAGE_START,
        Grid.OUTAGE_HOUR,
        Grid.OUTAGE_EVERY,
        Load.SERVES);
    enter(
        Tariffs.KIND,
        GIVEN,
        Tariffs.FIXED_CHARGE,
        Tariffs.RATCHET,
        Tariffs.RATCHET_LOOKBACK,
        Tariffs.RATCHET_MONTHS,
        Money.ESCALATION);
    enter(
        Tariffs.KIND,
        RELAXED,
        Tariffs.SOURCE,
        Tariffs.PRICE,
        Tariffs.DEMAND_CHARGE,
        Tariffs.MINIMUM_CHARGE,
        Tariffs.METERING,
        Tariffs.SELL_PRICE,
        Tariffs.TRUE_UP_PRICE);
    enter(Tariffs.PERIOD, GIVEN, Tariffs.FROM, Tariffs.TO, Tariffs.DAYS, Tariffs.MONTHS);
    enter(Tariffs.PERIOD, RELAXED, Tariffs.PRICE, Tariffs.DEMAND_CHARGE, Tariffs.SELL_PRICE);
  }

  private static void enter(Kind kind, Treatment treatment, Property... properties) {
    Stream.of(properties)
        .forEach(property -> TREATMENTS.put(new Place(kind, property.name()), treatment));
  }
}
