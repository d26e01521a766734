package mgrid.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Trait;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Boiler;
import mgrid.catalogue.kind.Converter;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Electrolyzer;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Fuel;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.FuelCurve;
import mgrid.catalogue.kind.FuelTank;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.HeatStore;
import mgrid.catalogue.kind.Heater;
import mgrid.catalogue.kind.Hydro;
import mgrid.catalogue.kind.HydrogenTank;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Reformer;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.kind.Ultracapacitor;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Value;

/**
 * A seeded random microgrid over two days, drawn from every kind of part and every dispatch rule.
 * Each part's size is a decision, so one system has many designs.
 */
public final class RandomSystem {
  public static final List<String> PARTS =
      List.of(
          "Array",
          "Turbines",
          "Bank",
          "Spare",
          "Genset",
          "Backup",
          "Stack",
          "Cell",
          "GasCell",
          "Dam",
          "Mains",
          "Buffer",
          "Furnace",
          "Dump",
          "HeatPump",
          "HotWater");
  private static final int HOURS = 48;

  /** What a system may hold. */
  public enum Scope {
    ANY,
    /** Nothing that optimal dispatch refuses. */
    PLANNABLE,
    /** Nothing that its programme relaxes either. */
    LINEAR
  }

  private final long seed;
  private final Scope scope;
  private final Model model = new Model(HOURS);
  private final boolean twoBuses;
  private final String method;
  private final int steps;
  private final boolean heated;
  private final Set<String> present = new HashSet<>();
  private SplittableRandom random;

  /** Each part draws its own numbers, so leaving one out changes none of the others. */
  public RandomSystem(long seed, String leftOut) {
    this(seed, leftOut, Scope.ANY);
  }

  /** A system that is the same as any other of its seed, but for what its scope leaves out. */
  public RandomSystem(long seed, Scope scope) {
    this(seed, "", scope);
  }

  private RandomSystem(long seed, String leftOut, Scope scope) {
    this.seed = seed;
    this.scope = scope;
    random = new SplittableRandom(seed);
    twoBuses = random.nextBoolean();
    String drawn = pick("derated", "derated", "enumerated", "sampled");
    method = scope == Scope.ANY ? drawn : "derated";
    double stepHours = random.nextBoolean() ? 1 : 0.25;
    steps = (int) (HOURS / stepHours);
    PARTS.stream().filter(part -> random.nextDouble() < 0.7).forEach(present::add);
    present.remove(leftOut);
    heated = random.nextBoolean();
    model.set(Project.TIME_STEP, stepHours).set(Project.DISCOUNT_RATE, 0.06);
    model.add(Reliability.KIND).word(Reliability.METHOD, method).set(Reliability.SAMPLES, 3);
    model.set(Reliability.LEFT_OUT, 1e-13);
    dispatch();
    loads();
    renewables();
    List.of("Bank", "Spare").forEach(this::battery);
    generators();
    hydrogen();
    hydroAndGrid();
    deferrableLoad();
    if (heated) {
      heat();
    }
  }

  public Model model() {
    return model;
  }

  /** Some sizes are 0, and the rest anywhere in their range. */
  public static double[] design(Case model, SplittableRandom random) {
    return model.decisions().stream()
        .mapToDouble(each -> random.nextInt(8) == 0 ? 0 : random.nextDouble(each.domain().high()))
        .toArray();
  }

  private void dispatch() {
    model
        .add(Dispatch.KIND)
        .word(Dispatch.STRATEGY, pick("load_following", "cycle_charging", "frugal"));
    maybe(Dispatch.LOAD_RESERVE, 0, 0.5);
    List.of(Dispatch.SOLAR_RESERVE, Dispatch.WIND_RESERVE, Dispatch.PEAK_RESERVE)
        .forEach(reserve -> maybe(reserve, 0, 0.1));
    for (Property order : List.of(Dispatch.ORDER, Dispatch.CHARGE_ORDER)) {
      List<String> kinds =
          new ArrayList<>(order == Dispatch.ORDER ? Dispatch.SUPPLIERS : Dispatch.TAKERS);
      Collections.shuffle(kinds, new Random(random.nextLong()));
      if (random.nextBoolean()) {
        model.set(order, new Value.Items(kinds.stream().<Value>map(Value.Word::new).toList()));
      }
    }
  }

  private void loads() {
    model.add(Load.KIND, "Town").series(Load.DEMAND, series(0, 100));
    maybe(Equipment.NOISE, 0, 1);
    model.add(Load.TIER, "Town.Critical").set(Load.SHARE, 0.7).set(Load.PENALTY, 5).nest();
    model.add(Load.TIER, "Town.Flexible").set(Load.SHARE, 0.3).set(Load.PENALTY, 1).nest();
    model.add(Load.KIND, "Mast").series(Load.DEMAND, series(0, 30)).set(Load.PENALTY, 2);
    if (twoBuses) {
      model.word(Equipment.BUS, "dc");
      for (String name : random.nextBoolean() ? List.of("Link") : List.of("Link", "Link2")) {
        model.add(Converter.KIND, name).decide(Converter.RATING, 0, 80);
        model.set(Converter.EFFICIENCY, random.nextDouble(0.7, 1));
        unreliable(name);
      }
    }
  }

  private void renewables() {
    if (begin(Pv.KIND, "Array", 150)) {
      model.series(Pv.PROFILE, series(-0.5, 1));
      maybe(Equipment.NOISE, 0, 1);
    }
    if (begin(Wind.KIND, "Turbines", 100)) {
      model.series(Wind.PROFILE, series(-0.2, 1));
    }
  }

  private void battery(String name) {
    if (begin(Battery.KIND, name, 200)) {
      maybe(Battery.POWER, 0, 60);
      maybe(Battery.CHARGE_EFFICIENCY, 0.6, 1);
      maybe(Battery.DISCHARGE_EFFICIENCY, 0.6, 1);
      maybe(Battery.DEPTH_OF_DISCHARGE, 0.5, 1);
      maybe(Battery.INITIAL_CHARGE, 0.5, 1);
      maybe(Battery.CYCLE_LIFE, 100, 3000);
      maybe(Battery.CHARGE_BELOW, 0, 0.2);
      maybe(Battery.DISCHARGE_ABOVE, 0.1, 0.3);
      maybe(Battery.OUTAGE_RESERVE, 0, 1);
    }
  }

  private void generators() {
    model
        .add(Fuel.KIND, "Diesel")
        .set(Fuel.PRICE, 1.2)
        .set(Fuel.CO2, 2.7)
        .set(Fuel.HEATING_VALUE, 10);
    if (restart("DieselTank").nextBoolean()) {
      model.add(FuelTank.KIND, "DieselTank").refer(FuelTank.FUEL, "Diesel");
      model.decide(FuelTank.CAPACITY, 0, 0.3);
      maybe(FuelTank.REFILL_INTERVAL, 5, 30);
    }
    for (String name : List.of("Genset", "Backup")) {
      if (begin(Generator.KIND, name, 50)) {
        model.refer(Generator.FUEL, "Diesel");
        if (random.nextInt(3) == 0 && scope != Scope.LINEAR) {
          model.list(FuelCurve.POINTS, "L/kWh", random.doubles(3, 0.25, 0.33).toArray());
        } else {
          model.set(Generator.FUEL_SLOPE, 0.25);
          maybe(Generator.FUEL_INTERCEPT, 0, 0.1);
        }
        if (random.nextInt(3) == 0) {
          model.series(Generator.ALLOWED, flags(0.8));
        }
        maybe(Generator.MIN_RUN_TIME, 0, 4);
        maybe(Generator.START_COST, 0, 5);
        recoverHeat();
        maybe(Generator.MIN_LOAD, 0, 0.9);
        maybe(Generator.RUNNING_LIFE, 5000, 20000);
      }
    }
  }

  private void hydrogen() {
    restart("Tank");
    model.add(HydrogenTank.KIND, "Tank").decide(HydrogenTank.CAPACITY, 0, 10);
    model.set(HydrogenTank.INITIAL_LEVEL, 0.5).set(HydrogenTank.EFFICIENCY, 0.95);
    maybe(HydrogenTank.MIN_LEVEL, 0, 0.5);
    model.add(Fuel.KIND, "Gas").set(Fuel.PRICE, 0.3, "money/m3");
    model.add(Reformer.KIND, "Reformer").decide(Reformer.RATING, 0, 60);
    model.refer(Fuel.NAME, "Gas").set(Reformer.YIELD, 4);
    if (begin(Electrolyzer.KIND, "Stack", 60)) {
      model.set(Electrolyzer.EFFICIENCY, 0.75).refer(Electrolyzer.TANK, "Tank");
    }
    for (String name : List.of("Cell", "GasCell")) {
      if (begin(FuelCell.KIND, name, 30)) {
        model.set(FuelCell.EFFICIENCY, 0.5).refer(FuelCell.SOURCE, pick("Tank", "Reformer"));
        recoverHeat();
      }
    }
  }

  private void hydroAndGrid() {
    if (begin(Hydro.KIND, "Dam", 40)) {
      model.set(Hydro.HEAD, 10).set(Hydro.EFFICIENCY, 0.8).series(Hydro.INFLOW, series(0, 0.4));
      maybe(Hydro.RESERVOIR, 0, 5000);
      maybe(Generator.MIN_LOAD, 0, 0.6);
    }
    if (begin(Grid.KIND, "Mains", 60)) {
      double lowest = scope == Scope.LINEAR ? 0.1 : 0; // Never below its selling price.
      model.series(Grid.BUY_PRICE, series(lowest, 0.4));
      maybe(Grid.SELL_PRICE, 0, 0.1);
      maybe(Grid.PEAK_LIMIT, 0, 50);
      maybe(Grid.DEMAND_CHARGE, 0, 20);
      model
          .add(Grid.OUTAGE, "Mains.Cut")
          .set(Grid.OUTAGE_DURATION, 3)
          .set(Grid.OUTAGE_EVERY, 20)
          .nest();
    }
    restart("Buffer");
    if (present.contains("Buffer")) {
      model.add(Ultracapacitor.KIND, "Buffer").decide(Ultracapacitor.CAPACITY, 0, 1);
    }
  }

  private void deferrableLoad() {
    if (restart("Pump").nextBoolean()) {
      model.add(DeferrableLoad.KIND, "Pump").decide(DeferrableLoad.STORAGE, 0, 60);
      model
          .series(DeferrableLoad.DEMAND, series(-5, 15))
          .set(DeferrableLoad.RATING, 20)
          .set(DeferrableLoad.PENALTY, 0.9);
      model.word(Equipment.BUS, random.nextBoolean() && twoBuses ? "dc" : "ac");
      if (random.nextBoolean()) {
        model.series(DeferrableLoad.ALLOWED, flags(0.5));
      }
    }
  }

  private void heat() {
    restart("School");
    model
        .add(HeatLoad.KIND, "School")
        .series(HeatLoad.DEMAND, series(-20, 80))
        .set(HeatLoad.PENALTY, 0.3);
    model
        .add(HeatLoad.KIND, "Pool")
        .series(HeatLoad.DEMAND, series(0, 20))
        .set(HeatLoad.PENALTY, 0.1);
    if (begin(Boiler.KIND, "Furnace", 60)) {
      model.refer(Fuel.NAME, "Diesel").set(Boiler.EFFICIENCY, 0.85);
    }
    begin(Heater.KIND, "Dump", 60);
    if (begin(Heater.KIND, "HeatPump", 20)) {
      model.series(Heater.COP, series(2, 4)).word(Heater.ON_DEMAND, "true");
    }
    if (begin(HeatStore.KIND, "HotWater", 200)) {
      maybe(HeatStore.LOSS, 0, 30);
    }
  }

  private void recoverHeat() {
    if (heated) {
      maybe(Heat.RECOVERY, 0, 1);
    }
  }

  private double[] flags(double share) {
    return random.doubles(steps).map(draw -> draw < share ? 1 : 0).toArray();
  }

  private boolean begin(Kind kind, String name, double greatestSize) {
    restart(name);
    boolean via = random.nextInt(4) == 0 && kind.has(Trait.ON_A_BUS);
    if (!present.contains(name)) {
      return false;
    }
    if (via) {
      model.add(Converter.KIND, name + "Via").set(Converter.RATING, random.nextDouble(60));
      model.set(Converter.EFFICIENCY, random.nextDouble(0.7, 1));
    }
    model.add(kind, name).decide(kind.properties().get(0), 0, greatestSize);
    model.set(Equipment.COUNT, random.nextInt(1, 3)).set(Equipment.CAPITAL, random.nextDouble(1e5));
    model.word(Equipment.BUS, random.nextBoolean() && twoBuses ? "dc" : "ac");
    if (via) {
      model.refer(Equipment.VIA, name + "Via");
    }
    unreliable(name);
    return true;
  }

  private void unreliable(String name) {
    if (restart("outages of " + name).nextInt(4) == 0) {
      model.set(Equipment.AVAILABILITY, random.nextDouble(0.6, 1)).set(Equipment.REPAIR_TIME, 4);
    }
  }

  private SplittableRandom restart(String key) {
    random = new SplittableRandom(seed * 31 + key.hashCode());
    return random;
  }

  private void maybe(Property property, double low, double high) {
    if (random.nextBoolean()) {
      double value = random.nextDouble(low, high);
      Planning.Treatment treatment =
          Planning.treatment(model.last().kind(), property).orElse(Planning.Treatment.REFUSED);
      if (scope == Scope.ANY
          || (treatment != Planning.Treatment.REFUSED
              && (scope == Scope.PLANNABLE || treatment != Planning.Treatment.RELAXED))) {
        model.set(property, value);
      }
    }
  }

  private String pick(String... words) {
    return words[random.nextInt(words.length)];
  }

  private double[] series(double low, double high) {
    return random.doubles(steps, low, high).map(value -> Math.max(0, value)).toArray();
  }
}
