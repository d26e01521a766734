package mgrid.runtime.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Calendars;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Tariffs;
import mgrid.catalogue.kind.Tariffs.Metering;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.series.ModelCalendar;
import mgrid.runtime.series.Year;
import mgrid.runtime.tariff.Blocks;
import mgrid.runtime.tariff.Periodic;
import mgrid.runtime.tariff.Ratchet;
import mgrid.runtime.tariff.RateRecord;
import mgrid.runtime.tariff.StepRates;
import mgrid.runtime.tariff.Tariff;
import mgrid.runtime.time.TimeGrid;

/** Joins a model's tariff: its record, then what it writes, then its periods in their order. */
public final class WrittenTariff {
  /** Each price of a series is netted on its own, which suits a schedule but no market. */
  private static final int MOST_NETTED_PRICES = 96;

  private static final int UNPRICED = -1;

  private final Part declaration;
  private final CaseData data;
  private final RateRecord record;
  private final Metering metering;
  private final TariffSteps steps;
  private final List<Blocks> prices = new ArrayList<>();
  private final int[] periodOfStep;
  private final double[] seriesPrices;
  private final double[] sellPrices;
  private final List<Tariff.DemandWindow> windows = new ArrayList<>();
  private final List<BitSet> stepsOfWindows = new ArrayList<>();
  private boolean sells;

  private WrittenTariff(Part declaration, Case model, CaseData data) {
    this.declaration = declaration;
    this.data = data;
    record = recordOf(declaration, data);
    metering = Tariffs.meteringOf(declaration);
    steps = stepsOf(model, data);
    periodOfStep = new int[steps.time().steps()];
    seriesPrices = new double[periodOfStep.length];
    sellPrices = new double[periodOfStep.length];
    Arrays.fill(periodOfStep, UNPRICED);
  }

  /**
   * The tariff on the steps of its case.
   *
   * @throws BadInputException with the place in the model, where it does not hang together
   */
  public static Tariff of(Part declaration, Case model, CaseData data) {
    return new WrittenTariff(declaration, model, data).join();
  }

  /** Whether any of its rates differs between the days of the week. */
  public static boolean followsWeekdays(Part declaration, CaseData data) {
    RateRecord record = recordOf(declaration, data);
    return record.energy().followsWeekdays()
        || record.periodDemand().followsWeekdays()
        || declaration.children().stream()
            .anyMatch(period -> period.settings().isWritten(Tariffs.DAYS));
  }

  static RateRecord recordOf(Part declaration, CaseData data) {
    return dataset(declaration, Tariffs.SOURCE, data.tariffs()).orElse(RateRecord.EMPTY);
  }

  /** The generator stores a dated load's days as the project's calendar. */
  static TariffSteps stepsOf(Case model, CaseData data) {
    Part project = model.single(Project.KIND);
    return new TariffSteps(
        TimeGrid.of(model),
        ModelCalendar.of(project.settings(), dataset(project, Calendars.YEAR, data.calendars())));
  }

  private Tariff join() {
    layRecord();
    lay(declaration, steps.all());
    for (Part period : declaration.children()) {
      BitSet within = steps.of(period);
      lay(period, within);
      demandRates(period, within).ifPresent(rates -> addWindow(rates, within));
    }
    requireComplete();
    int[][] heirs = steps.heirs(periodOfStep, prices.size());
    Settings settings = declaration.settings();
    Optional<Periodic> minimum = periodic(Tariffs.MINIMUM_CHARGE);
    Optional<Periodic> yearly = minimum.filter(each -> each.per() == Periodic.Per.YEAR);
    return new Tariff(
        steps.time(),
        new StepRates(periodOfStep, seriesPrices, sellPrices, stepsOfWindows),
        IntStream.range(0, prices.size())
            .mapToObj(
                period ->
                    new Tariff.Period(
                        prices.get(period), IntStream.of(heirs[period]).boxed().toList()))
            .toList(),
        demandRates(declaration, steps.all()).orElseGet(this::recordDemand),
        windows,
        ratchet(),
        periodic(Tariffs.FIXED_CHARGE).orElse(record.fixed()),
        minimum.filter(each -> yearly.isEmpty()).orElse(record.minimum()),
        yearly.map(Periodic::amount).orElse(record.yearlyMinimum()),
        metering,
        sells || metering.netsMonthly(),
        settings.number(Tariffs.TRUE_UP_PRICE));
  }

  private void layRecord() {
    List<BitSet> ofEnergy = steps.of(record.energy());
    for (int period = 0; period < ofEnergy.size(); period++) {
      RateRecord.Rate rate = record.energy().rates().get(period);
      addPeriod(rate.price(), ofEnergy.get(period));
      if (rate.sellPrice().isPresent()) {
        sell(step -> rate.sellPrice().get(), ofEnergy.get(period));
      }
    }
    List<BitSet> ofDemand = steps.of(record.periodDemand());
    for (int period = 0; period < ofDemand.size(); period++) {
      int same = period;
      addWindow(byMonth(record.periodDemand(), month -> same), ofDemand.get(period));
    }
    if (!record.equals(RateRecord.EMPTY) && record.energy().isEmpty()) {
      addPeriod(Blocks.FREE, steps.all());
    }
  }

  /** Lays the energy prices of the tariff, or of a period, over what its steps had. */
  private void lay(Part part, BitSet within) {
    dataset(part, Tariffs.PRICE, data.blocks())
        .ifPresent(written -> addPeriod(written.blocks(), within));
    values(part, Tariffs.PRICE)
        .ifPresent(
            price -> {
              if (metering.netsMonthly() || part.settings().constant(Tariffs.PRICE).isPresent()) {
                addPeriodForEachPrice(part, price, within);
              } else {
                addPeriod(Blocks.FREE, within);
                within.stream().forEach(step -> seriesPrices[step] = price.applyAsDouble(step));
              }
            });
    if (metering != Metering.NET_METERING) {
      values(part, Tariffs.SELL_PRICE).ifPresent(price -> sell(price, within));
    }
  }

  private void addPeriodForEachPrice(Part part, IntToDoubleFunction price, BitSet within) {
    Map<Double, BitSet> byPrice = new LinkedHashMap<>();
    within.stream()
        .forEach(
            step -> {
              // Averaging over a step leaves equal prices unequal in their last digits.
              double rounded = Math.rint(price.applyAsDouble(step) * 1e12) / 1e12 + 0.0;
              byPrice.computeIfAbsent(rounded, first -> new BitSet()).set(step);
              if (byPrice.size() > MOST_NETTED_PRICES) {
                throw error(
                    part,
                    Tariffs.PRICE,
                    metering.word()
                        + " nets each price on its own, and this series has more than "
                        + MOST_NETTED_PRICES,
                    "write metering = net_billing, with the same series as sell_price");
              }
            });
    byPrice.forEach((each, held) -> addPeriod(Blocks.flat(each), held));
  }

  private void addPeriod(Blocks price, BitSet within) {
    within.stream()
        .forEach(
            step -> {
              periodOfStep[step] = prices.size();
              seriesPrices[step] = 0;
            });
    prices.add(price);
  }

  private void sell(IntToDoubleFunction price, BitSet within) {
    sells = true;
    within.stream().forEach(step -> sellPrices[step] = price.applyAsDouble(step));
  }

  private void addWindow(List<Blocks> byMonth, BitSet within) {
    if (!within.isEmpty() && !byMonth.stream().allMatch(Blocks::isFree)) {
      windows.add(new Tariff.DemandWindow(byMonth));
      stepsOfWindows.add(within);
    }
  }

  private List<Blocks> recordDemand() {
    return record.demand().isEmpty()
        ? Collections.nCopies(Year.MONTHS, Blocks.FREE)
        : byMonth(record.demand(), month -> record.demand().periodAt(month, false, 0));
  }

  private static List<Blocks> byMonth(RateRecord.Schedule demand, IntUnaryOperator periodOfMonth) {
    return IntStream.range(0, Year.MONTHS)
        .mapToObj(
            month ->
                demand
                    .rates()
                    .get(periodOfMonth.applyAsInt(month))
                    .price()
                    .times(demand.daily() ? Year.daysIn(month) : 1))
        .toList();
  }

  /** The written demand charge of the tariff or of a period, for each month. */
  private Optional<List<Blocks>> demandRates(Part part, BitSet within) {
    return dataset(part, Tariffs.DEMAND_CHARGE, data.blocks())
        .map(written -> Collections.nCopies(Year.MONTHS, written.blocks()))
        .or(
            () ->
                values(part, Tariffs.DEMAND_CHARGE).map(rate -> monthlyRates(part, rate, within)));
  }

  private List<Blocks> monthlyRates(Part part, IntToDoubleFunction rate, BitSet within) {
    Map<Integer, Double> byMonth = new HashMap<>();
    within.stream()
        .forEach(
            step -> {
              double now = rate.applyAsDouble(step);
              double first = byMonth.computeIfAbsent(steps.month(step), month -> now);
              if (Math.abs(now - first) > 1e-9 * first) {
                throw error(
                    part,
                    Tariffs.DEMAND_CHARGE,
                    "demand_charge changes within a month, at " + steps.moment(step),
                    "write a period for each rate");
              }
            });
    return IntStream.range(0, Year.MONTHS)
        .mapToObj(month -> Blocks.flat(byMonth.getOrDefault(month, 0.0)))
        .toList();
  }

  private Ratchet ratchet() {
    Settings settings = declaration.settings();
    Ratchet base = record.ratchet();
    return new Ratchet(
        settings.has(Tariffs.RATCHET)
            ? Ratchet.of(settings.number(Tariffs.RATCHET)).shares()
            : base.shares(),
        (int) settings.constant(Tariffs.RATCHET_LOOKBACK).orElse(base.lookback()),
        settings.has(Tariffs.RATCHET_MONTHS)
            ? Arrays.stream(settings.numbers(Tariffs.RATCHET_MONTHS))
                .mapToObj(month -> (int) month - 1)
                .toList()
            : base.months());
  }

  private Optional<Periodic> periodic(Property charge) {
    return declaration
        .settings()
        .find(charge, Value.Quantity.class)
        .map(
            value ->
                new Periodic(
                    declaration.settings().number(charge),
                    switch (value.unit().symbol()) {
                      case "money/day" -> Periodic.Per.DAY;
                      case "money/yr" -> Periodic.Per.YEAR;
                      default -> Periodic.Per.MONTH;
                    }));
  }

  private void requireComplete() {
    IntStream.range(0, periodOfStep.length)
        .filter(step -> periodOfStep[step] == UNPRICED)
        .findFirst()
        .ifPresent(
            step -> {
              throw error(
                  declaration,
                  Tariffs.PRICE,
                  declaration.name() + " has no price at " + steps.moment(step),
                  "give it a price for the hours outside its periods, or a source");
            });
    if (metering == Metering.BUY_ALL && !sells) {
      throw error(
          declaration,
          Tariffs.METERING,
          "buy_all sells all generation, but " + declaration.name() + " has no sell_price",
          "add one");
    }
  }

  private Optional<IntToDoubleFunction> values(Part part, Property property) {
    return part.settings()
        .find(property, Value.Quantity.class)
        .map(value -> step -> value.formula().evaluate(series -> data.series(series.name())[step]));
  }

  private static <T> Optional<T> dataset(Part part, Property property, Map<String, T> byId) {
    return part.settings()
        .find(property, Value.Dataset.class)
        .map(set -> Objects.requireNonNull(byId.get(set.id()), set.id()));
  }

  private static BadInputException error(Part part, Property property, String cause, String cure) {
    return new BadInputException(
        Problem.error("bad-tariff", cause, cure).at(part.name(), property.name()));
  }
}
