package mgrid.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.MonthlyBill;
import mgrid.runtime.result.Result;
import mgrid.runtime.result.Trace;
import mgrid.runtime.result.WeatherYears;
import mgrid.runtime.result.YearOfCash;
import mgrid.runtime.result.YearResult;
import mgrid.runtime.series.Year;
import mgrid.runtime.time.TimeGrid;

/** The tables of a result that programs read. A header names its unit, as in {@code npc (EUR)}. */
public final class ResultSheets {
  private static final Set<Trace.Role> NOT_ENERGY = Set.of(Trace.Role.LEVEL, Trace.Role.OTHER);

  private final Result result;
  private final StudyTables study;

  /** What a sheet has a row for, with the name of its case. */
  private record Row<T>(String caseName, T item) {}

  /** A sheet that is built column by column. The first one names the case. */
  private final class Columns<T> {
    private final List<Row<T>> rows;
    private final List<String> header = new ArrayList<>(List.of("case"));
    private final List<Function<T, Sheet.Cell>> cells = new ArrayList<>();

    Columns(Function<CaseResult, List<T>> items) {
      rows =
          result.cases().stream()
              .flatMap(each -> items.apply(each).stream().map(item -> new Row<>(each.name(), item)))
              .toList();
    }

    Stream<T> items() {
      return rows.stream().map(Row::item);
    }

    Columns<T> cell(String heading, Function<T, Sheet.Cell> cell) {
      header.add(heading);
      cells.add(cell);
      return this;
    }

    Columns<T> number(String name, String unit, ToDoubleFunction<T> value) {
      return cell(heading(name, unit), item -> new Sheet.Numeric(value.applyAsDouble(item)));
    }

    Columns<T> money(String name, ToDoubleFunction<T> value) {
      return number(name, result.currency(), value);
    }

    /** A column for each name that any row has. */
    Columns<T> quantities(Function<T, Map<String, Double>> values) {
      return quantities(
          items().flatMap(item -> values.apply(item).keySet().stream()).distinct().toList(),
          values);
    }

    Columns<T> quantities(List<String> names, Function<T, Map<String, Double>> values) {
      names.forEach(
          name ->
              number(
                  name,
                  study.unit(name),
                  item -> values.apply(item).getOrDefault(name, Double.NaN)));
      return this;
    }

    Sheet named(String name) {
      return new Sheet(
          name,
          header,
          rows.stream()
              .map(
                  row ->
                      Stream.concat(
                              Stream.of(new Sheet.Words(row.caseName())),
                              cells.stream().map(cell -> cell.apply(row.item())))
                          .toList())
              .toList());
    }
  }

  public ResultSheets(Result result) {
    this.result = result;
    this.study = new StudyTables(result);
  }

  /** The sheets of the workbook: those that have a row. */
  public List<Sheet> all(Map<String, Trace> traces) {
    return Stream.of(
            cases(),
            cashFlow(),
            bills("Bills", CaseResult::bills),
            bills(
                "Baseline bills", each -> each.baseline().map(CaseResult::bills).orElse(List.of())),
            months(traces),
            years(),
            weatherYears(),
            alternatives(),
            front())
        .filter(sheet -> !sheet.rows().isEmpty())
        .toList();
  }

  public static String heading(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  Sheet cases() {
    return new Columns<CaseResult>(List::of)
        .cell("feasible", each -> new Sheet.Flag(each.feasible()))
        .quantities(CaseResult::swept)
        .quantities(study.decisions(), CaseResult::design)
        .quantities(CaseResult::metrics)
        .named("Cases");
  }

  Sheet front() {
    return new Columns<>(CaseResult::front)
        .quantities(FrontPoint::goals)
        .quantities(study.decisions(), FrontPoint::design)
        .named("Front");
  }

  Sheet alternatives() {
    record Ranked(int rank, Alternative it) {}
    return new Columns<>(
            each ->
                IntStream.range(0, each.reasons().alternatives().size())
                    .mapToObj(i -> new Ranked(i + 1, each.reasons().alternatives().get(i)))
                    .toList())
        .number("rank", "", Ranked::rank)
        .cell("parts", each -> new Sheet.Words(String.join(" + ", each.it().parts())))
        .cell("feasible", each -> new Sheet.Flag(each.it().feasible()))
        .quantities(each -> each.it().design())
        .quantities(each -> each.it().metrics())
        .named("Alternatives");
  }

  /** Scripts may count columns, so those that a plain model has always come first. */
  Sheet cashFlow() {
    Columns<YearOfCash> columns =
        new Columns<>(CaseResult::cashFlow).number("year", "", YearOfCash::year);
    Set<CostLine> always = EnumSet.range(CostLine.CAPITAL, CostLine.SALVAGE);
    Consumer<CostLine> add = line -> columns.money(line.word(), year -> line.in(year.nominal()));
    always.forEach(add);
    columns
        .money("total", year -> year.nominal().total())
        .money("discounted", YearOfCash::discounted);
    CaseTables.linesUsedIn(columns.items().map(YearOfCash::nominal).toList()).stream()
        .filter(line -> !always.contains(line))
        .forEach(add);
    if (columns.items().anyMatch(year -> year.returns().isPresent())) {
      BiConsumer<String, ToDoubleFunction<YearOfCash.Returns>> addReturn =
          (name, value) ->
              columns.money(
                  name, year -> year.returns().map(value::applyAsDouble).orElse(Double.NaN));
      addReturn.accept("revenue", YearOfCash.Returns::revenue);
      addReturn.accept("baseline", YearOfCash.Returns::baseline);
      addReturn.accept("net", YearOfCash.Returns::net);
      addReturn.accept("net_discounted", YearOfCash.Returns::discounted);
      addReturn.accept("interest", YearOfCash.Returns::interest);
      addReturn.accept("principal", YearOfCash.Returns::principal);
      addReturn.accept("equity", YearOfCash.Returns::equity);
    }
    return columns.named("Cash flow");
  }

  Sheet years() {
    return byYear("Years", CaseResult::years);
  }

  Sheet weatherYears() {
    return byYear(
        "Weather years", each -> each.weatherYears().map(WeatherYears::years).orElse(List.of()));
  }

  private Sheet byYear(String name, Function<CaseResult, List<YearResult>> years) {
    return new Columns<>(years)
        .number("year", "", YearResult::year)
        .quantities(YearResult::metrics)
        .named(name);
  }

  private Sheet bills(String name, Function<CaseResult, List<MonthlyBill>> bills) {
    return new Columns<>(bills)
        .cell("grid", bill -> new Sheet.Words(bill.grid()))
        .number("month", "", MonthlyBill::month)
        .number("bought", "kWh", MonthlyBill::bought)
        .number("sold", "kWh", MonthlyBill::sold)
        .number("peak", "kW", MonthlyBill::peak)
        .money("energy", MonthlyBill::energy)
        .money("demand", MonthlyBill::demand)
        .money("period_demand", MonthlyBill::periodDemand)
        .money("fixed", MonthlyBill::fixed)
        .money("minimum", MonthlyBill::minimum)
        .money("export_credit", MonthlyBill::exportCredit)
        .money("true_up", MonthlyBill::trueUp)
        .money("total", MonthlyBill::total)
        .named(name);
  }

  /** The energy of each flow in each month that the horizon reaches. */
  private Sheet months(Map<String, Trace> traces) {
    Columns<Map.Entry<Integer, Map<String, Double>>> columns =
        new Columns<>(
            each ->
                Stream.ofNullable(traces.get(each.name()))
                    .flatMap(trace -> energyByMonth(trace).entrySet().stream())
                    .toList());
    columns.number("month", "", Map.Entry::getKey);
    columns
        .items()
        .flatMap(month -> month.getValue().keySet().stream())
        .distinct()
        .toList()
        .forEach(
            flow ->
                columns.number(
                    flow, "kWh", month -> month.getValue().getOrDefault(flow, Double.NaN)));
    return columns.named("Months");
  }

  private static Map<Integer, Map<String, Double>> energyByMonth(Trace trace) {
    TimeGrid time = trace.time();
    int[] monthOfStep = IntStream.range(0, time.steps()).map(time::month).toArray();
    Map<Integer, Map<String, Double>> months = new LinkedHashMap<>();
    IntStream.of(monthOfStep)
        .distinct()
        .forEach(month -> months.put(month + 1, new LinkedHashMap<>()));
    for (Trace.Channel channel : trace.channels()) {
      if (!NOT_ENERGY.contains(channel.role())) {
        double[] sums = new double[Year.MONTHS];
        for (int step = 0; step < monthOfStep.length; step++) {
          sums[monthOfStep[step]] += channel.values()[step];
        }
        months.forEach(
            (month, flows) -> flows.put(channel.name(), sums[month - 1] * time.stepHours()));
      }
    }
    return months;
  }
}
