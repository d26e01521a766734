package mgrid.catalogue.kind;

import static mgrid.catalogue.kind.Planning.Treatment.FOR_RULES;
import static mgrid.catalogue.kind.Planning.Treatment.GIVEN;
import static mgrid.catalogue.kind.Planning.Treatment.REFUSED;
import static mgrid.catalogue.kind.Planning.Treatment.RELAXED;
import static mgrid.catalogue.kind.Planning.Treatment.SIZE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Planning.Treatment;

/** The treatment of every property that the linear programme knows. */
final class Treatments {
  private record Place(Kind kind, String property) {}

  private static final Map<Place, Treatment> TREATMENTS = new HashMap<>();

  static {
    ofTheProject();
    EquipmentKinds.ALL.forEach(Treatments::ofAnyEquipment);
    ofSources();
    ofStores();
    ofTheGrid();
    ofHeat();
  }

  private Treatments() {}

  static Optional<Treatment> of(Kind kind, Property property) {
    return Optional.ofNullable(TREATMENTS.get(new Place(kind, property.name())));
  }

  static boolean knows(Kind kind) {
    return TREATMENTS.keySet().stream().anyMatch(place -> place.kind().equals(kind));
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
    enter(Project.KIND, GIVEN, Project.TITLE, Project.CLIENT, Project.AUTHOR, Project.PLACE);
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
        Dispatch.RENEWABLE_RESERVE,
        Dispatch.SOLAR_RESERVE,
        Dispatch.WIND_RESERVE,
        Dispatch.PEAK_RESERVE);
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
    enter(DeferrableLoad.KIND, SIZE, DeferrableLoad.STORAGE);
    enter(
        DeferrableLoad.KIND,
        GIVEN,
        DeferrableLoad.DEMAND,
        DeferrableLoad.RATING,
        DeferrableLoad.ALLOWED,
        DeferrableLoad.PENALTY,
        Equipment.BUS,
        Money.ESCALATION,
        Years.GROWTH);
    enter(Fuel.KIND, GIVEN, Fuel.PRICE, Fuel.CO2, Fuel.HEATING_VALUE, Money.ESCALATION);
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
    ofGenerators();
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

  private static void ofGenerators() {
    enter(Generator.KIND, SIZE, Generator.RATING, Generator.RUNNING_COST);
    enter(
        Generator.KIND,
        GIVEN,
        Generator.FUEL,
        Generator.FUEL_SLOPE,
        Generator.RENEWABLE,
        Generator.ENERGY_COST,
        Generator.STANDBY,
        Generator.ALLOWED);
    enter(
        Generator.KIND,
        RELAXED,
        Generator.FUEL_INTERCEPT,
        Generator.MIN_LOAD,
        Generator.RUNNING_LIFE,
        Generator.MIN_RUN_TIME,
        Generator.START_COST,
        FuelCurve.POINTS,
        FuelCurve.LOADS);
    // These strike only in an islanding, which has no costs.
    enter(
        Generator.KIND,
        GIVEN,
        GeneratorFailures.FAILS_TO_START,
        GeneratorFailures.MEAN_TIME_TO_FAILURE);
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

  private static void ofHeat() {
    enter(HeatLoad.KIND, GIVEN, HeatLoad.DEMAND, HeatLoad.PENALTY, Money.ESCALATION, Years.GROWTH);
    enter(Generator.KIND, GIVEN, Heat.RECOVERY);
    enter(FuelCell.KIND, GIVEN, Heat.RECOVERY);
    enter(Boiler.KIND, SIZE, Boiler.RATING);
    enter(Boiler.KIND, GIVEN, Fuel.NAME, Boiler.EFFICIENCY);
    enter(Heater.KIND, SIZE, Heater.RATING);
    enter(Heater.KIND, GIVEN, Heater.COP);
    enter(Heater.KIND, FOR_RULES, Heater.ON_DEMAND);
    enter(HeatStore.KIND, SIZE, HeatStore.CAPACITY);
    enter(HeatStore.KIND, GIVEN, HeatStore.LOSS);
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
