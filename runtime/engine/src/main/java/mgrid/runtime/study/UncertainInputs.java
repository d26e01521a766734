package mgrid.runtime.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.Hydro;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Money;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Dimension;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.weather.Weather;
import mgrid.runtime.weather.WindLevel;

/** The prices and assumptions of a case that a tornado varies. */
final class UncertainInputs {
  private static final double PRICE_CHANGE = 0.2;
  private static final double LIFE_CHANGE = 0.2;
  private static final double ENERGY_CHANGE = 0.1;
  private static final double RATE_POINTS = 0.02;
  private static final double ESCALATION_POINTS = 0.01;

  /** They are in money, but they steer a battery and nobody pays them. */
  private static final Set<String> THRESHOLDS =
      Set.of(Battery.CHARGE_BELOW.name(), Battery.DISCHARGE_ABOVE.name());

  /** The one price of a piece of equipment, at three dates. */
  private static final Set<String> PURCHASE =
      Set.of(Equipment.CAPITAL.name(), Equipment.REPLACEMENT.name(), Equipment.SALVAGE_BASE.name());

  /**
   * Something to lower and raise.
   *
   * @param inPart applies a change, with its sign, to any part; and so for the data
   */
  record Input(
      String name,
      double change,
      boolean inPoints,
      BiFunction<Part, Double, Part> inPart,
      BiFunction<CaseData, Double, CaseData> inData) {}

  private final Map<String, Input> inputs = new LinkedHashMap<>();

  private UncertainInputs() {}

  static List<Input> of(Case model, CaseData data) {
    UncertainInputs all = new UncertainInputs();
    List<Part> parts =
        Stream.concat(Stream.of(model), model.baseline().stream()).flatMap(Case::allParts).toList();
    for (Part part : parts) {
      if (part.settings().isWritten(Money.ESCALATION)) {
        all.addShift(part, Money.ESCALATION, ESCALATION_POINTS);
      }
      if (TariffPrices.holdsSome(part)) {
        Stream.of(TariffPrices.values())
            .forEach(
                prices ->
                    all.add(
                        new Input(
                            prices.words(),
                            PRICE_CHANGE,
                            false,
                            (each, change) -> prices.scaled(each, 1 + change),
                            (each, change) -> prices.scaled(each, 1 + change))));
      } else {
        all.addPrices(part);
        all.addAssumptions(part);
      }
    }
    if (parts.stream().anyMatch(part -> part.is(Wind.KIND)) && !data.weather().isEmpty()) {
      all.add(
          new Input(
              "wind speed",
              ENERGY_CHANGE,
              false,
              (part, change) -> part,
              UncertainInputs::windier));
    }
    return List.copyOf(all.inputs.values());
  }

  /** Any property in money is a price, so a new kind needs no entry here. */
  private void addPrices(Part part) {
    part.settings()
        .values()
        .forEach(
            (name, value) -> {
              if (value instanceof Value.Quantity price
                  && price.unit().dimension().exponent(Dimension.Base.MONEY) == 1
                  && price.formula().constant().orElse(1) != 0
                  && !THRESHOLDS.contains(name)) {
                boolean purchase = PURCHASE.contains(name);
                addScaling(
                    part,
                    "." + (purchase ? Equipment.CAPITAL.name() : name),
                    purchase ? PURCHASE : Set.of(name),
                    PRICE_CHANGE);
              }
            });
  }

  private void addAssumptions(Part part) {
    addIf(part.is(Load.KIND), part, Load.DEMAND, ENERGY_CHANGE);
    addIf(part.is(DeferrableLoad.KIND), part, DeferrableLoad.DEMAND, ENERGY_CHANGE);
    addIf(part.is(HeatLoad.KIND), part, HeatLoad.DEMAND, ENERGY_CHANGE);
    addIf(part.is(Networks.KIND), part, Networks.LOAD_SHAPE, ENERGY_CHANGE);
    addIf(part.is(Hydro.KIND), part, Hydro.INFLOW, ENERGY_CHANGE);
    addIf(part.is(Wind.KIND), part, Wind.PROFILE, ENERGY_CHANGE);
    addIf(Equipment.is(part), part, Equipment.LIFETIME, LIFE_CHANGE);
    if (part.is(Pv.KIND)) {
      addScaling(part, " yield", Set.of(Pv.DERATING.name()), ENERGY_CHANGE);
    }
    if (part.is(Project.KIND)) {
      addShift(
          part,
          part.settings().has(Money.NOMINAL_DISCOUNT_RATE)
              ? Money.NOMINAL_DISCOUNT_RATE
              : Project.DISCOUNT_RATE,
          RATE_POINTS);
    }
  }

  private void addShift(Part part, Property rate, double points) {
    add(
        new Input(
            part.name() + "." + rate.name(),
            points,
            true,
            editing(
                part,
                Set.of(rate.name()),
                (formula, by) -> formula.combine(Formula.Operator.ADD, new Formula.Constant(by))),
            (data, by) -> data));
  }

  private void addIf(boolean applies, Part part, Property property, double change) {
    if (applies && part.settings().has(property)) {
      addScaling(part, "." + property.name(), Set.of(property.name()), change);
    }
  }

  private void addScaling(Part part, String suffix, Set<String> properties, double change) {
    add(
        new Input(
            part.name() + suffix,
            change,
            false,
            editing(part, properties, (formula, by) -> formula.scaled(1 + by)),
            (data, by) -> data));
  }

  /** Changes some properties of one part, in the design and in the baseline. */
  private static BiFunction<Part, Double, Part> editing(
      Part part, Set<String> properties, BiFunction<Formula, Double, Formula> edit) {
    return (each, by) ->
        each.is(part.kind()) && each.name().equals(part.name())
            ? CaseEdits.withFormulas(each, properties::contains, formula -> edit.apply(formula, by))
            : each;
  }

  private void add(Input input) {
    inputs.putIfAbsent(input.name(), input);
  }

  private static CaseData windier(CaseData data, double change) {
    Map<String, Weather> weather = new HashMap<>(data.weather());
    weather.replaceAll(
        (id, was) ->
            new Weather(
                was.source(),
                was.location(),
                was.span(),
                was.spanOffset(),
                was.sun(),
                was.temperature(),
                was.pressure(),
                was.wind().stream()
                    .map(
                        level ->
                            new WindLevel(
                                level.height(),
                                Arrays.stream(level.speeds())
                                    .map(speed -> speed * (1 + change))
                                    .toArray()))
                    .toList()));
    return new CaseData(
        data.series(),
        weather,
        data.sunClimates(),
        data.curves(),
        data.networks(),
        data.tariffs(),
        data.blocks(),
        data.calendars());
  }
}
