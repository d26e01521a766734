package mgrid.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Calendars;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.FuelCurve;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.GeneratorFailures;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.NetworkParts;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Search;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.kind.Wiring;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;

/**
 * The properties of a part that say nothing unless the model writes them: options that are off, and
 * settings of what the part does not do. A list of inputs would mislead with their defaults.
 */
public final class UnusedOptions {
  private static final List<Property> OFF_BY_DEFAULT =
      List.of(
          Calendars.HOLIDAYS,
          Equipment.COUNT,
          Equipment.SALVAGE_BASE,
          Equipment.REPAIR_TIME,
          Equipment.VIA,
          Equipment.NOISE,
          Years.INSTALLED_IN,
          Years.AGE,
          Money.GRANT,
          Money.TAX_CREDIT,
          Money.BONUS_DEPRECIATION,
          Pv.GROUND_COVER,
          Wind.RATED_SPEED,
          Battery.MAX_CHARGE,
          Battery.MAX_DISCHARGE,
          Battery.CHARGE_BELOW,
          Battery.DISCHARGE_ABOVE,
          Battery.OUTAGE_RESERVE,
          Generator.RENEWABLE,
          Generator.STANDBY,
          Generator.ALLOWED,
          Generator.MIN_RUN_TIME,
          Generator.START_COST,
          FuelCurve.POINTS,
          Heat.RECOVERY,
          Tariffs.NAME,
          Tariffs.SOURCE,
          Grid.PEAK_LIMIT,
          Dispatch.LOAD_RESERVE,
          Dispatch.RENEWABLE_RESERVE,
          Dispatch.SOLAR_RESERVE,
          Dispatch.WIND_RESERVE,
          Dispatch.PEAK_RESERVE);

  private static final List<Property> FROM_WEATHER =
      List.of(
          Pv.TRACKING,
          Pv.TILT,
          Pv.AZIMUTH,
          Pv.SKY,
          Pv.GLASS,
          Pv.TEMPERATURE_COEFFICIENT,
          Pv.NOCT,
          Wind.CURVE,
          Wind.CUT_IN,
          Wind.CUT_OUT,
          Wind.HUB_HEIGHT,
          Wind.SHEAR,
          Wind.AIR_DENSITY);

  private final Part part;

  /** By name, because a kind may give a shared property a type or a default of its own. */
  private final Set<String> unused = new HashSet<>();

  public UnusedOptions(Case model, Part part) {
    this.part = part;
    OFF_BY_DEFAULT.forEach(property -> unused.add(property.name()));
    ofItsOwnSettings();
    add(!Wiring.usesBothBuses(model.parts()), List.of(Equipment.BUS));
    add(
        !model.single(Project.KIND).settings().isWritten(Money.TAX_RATE),
        List.of(Money.DEPRECIATION, Money.TAX_LOSSES));
    add(
        model.all(Islanding.KIND).isEmpty(),
        List.of(GeneratorFailures.FAILS_TO_START, GeneratorFailures.MEAN_TIME_TO_FAILURE));
    add(model.goals().size() < 2, List.of(Search.FRONT_SIZE));
    if (part.is(Reliability.KIND)) {
      Reliability.Method method = Reliability.methodOf(model);
      add(method != Reliability.Method.SAMPLED, List.of(Reliability.SAMPLES, Reliability.SEED));
      add(method != Reliability.Method.ENUMERATED, List.of(Reliability.LEFT_OUT));
    }
    add(part.is(NetworkParts.NODE) || part.is(NetworkParts.LINE), part.kind().properties());
  }

  public boolean contains(Property property) {
    return !part.settings().isWritten(property) && unused.contains(property.name());
  }

  private void ofItsOwnSettings() {
    add(writes(Pv.PROFILE), FROM_WEATHER);
    add(!writes(Pv.TRACKING), List.of(Pv.MAX_ROTATION));
    add(!writes(Years.CALENDAR_FADE) && !writes(Years.CYCLE_FADE), List.of(Years.END_OF_LIFE));
    add(part.is(Fuel.KIND), List.of(Fuel.HEATING_VALUE));
    add(writes(FuelCurve.POINTS), List.of(Generator.FUEL_SLOPE, Generator.FUEL_INTERCEPT));
    add(!writes(FuelCurve.POINTS), List.of(FuelCurve.LOADS));
    add(writes(Tariffs.NAME), List.of(Grid.BUY_PRICE, Grid.SELL_PRICE, Grid.DEMAND_CHARGE));
    add(
        !writes(Tariffs.SOURCE) && !writes(Tariffs.RATCHET),
        List.of(Tariffs.RATCHET_LOOKBACK, Tariffs.RATCHET_MONTHS));
    add(writes(Search.ITERATIONS), List.of(Search.STALL, Search.TIME_LIMIT));
    add(
        part.is(Dispatch.KIND)
            && part.settings().choice(Dispatch.STRATEGY, Dispatch.Strategy.class)
                != Dispatch.Strategy.CYCLE_CHARGING,
        List.of(Dispatch.SET_POINT));
  }

  private boolean writes(Property property) {
    return part.settings().isWritten(property);
  }

  private void add(boolean areUnused, List<Property> properties) {
    if (areUnused) {
      properties.forEach(property -> unused.add(property.name()));
    }
  }
}
