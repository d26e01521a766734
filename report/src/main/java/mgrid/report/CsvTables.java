package mgrid.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.FrontPoint;
import mgrid.runtime.result.Result;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.Trace;
import mgrid.runtime.result.WeatherYears;
import mgrid.runtime.result.YearOfCash;
import mgrid.runtime.result.YearResult;

/** The tables of a run as CSV in UTF-8. A header names its unit, as in {@code npc (EUR)}. */
public final class CsvTables {
  private final Result result;
  private final StudyTables study;

  public CsvTables(Result result) {
    this.result = result;
    this.study = new StudyTables(result);
  }

  /** One row for each case: what was swept, the design, and every metric. */
  public void writeCases(OutputStream out) throws IOException {
    List<String> swept = study.names(CaseResult::swept);
    List<String> decisions = study.decisions();
    List<String> metrics = study.names(CaseResult::metrics);
    CsvWriter csv = writer(out);
    csv.writeRecord(header(List.of("case", "feasible"), List.of(swept, decisions, metrics)));
    for (CaseResult each : result.cases()) {
      List<String> row = new ArrayList<>(List.of(text(each.name()), "" + each.feasible()));
      addCells(row, swept, each.swept());
      addCells(row, decisions, each.design());
      addCells(row, metrics, each.metrics());
      csv.writeRecord(row);
    }
    csv.flush();
  }

  /** One row for each design of a front; only the header where there is one goal. */
  public void writeFront(OutputStream out) throws IOException {
    List<String> goals =
        study.names(each -> each.front().isEmpty() ? Map.of() : each.front().get(0).goals());
    List<String> decisions = study.decisions();
    CsvWriter csv = writer(out);
    csv.writeRecord(header(List.of("case"), List.of(goals, decisions)));
    for (CaseResult each : result.cases()) {
      for (FrontPoint point : each.front()) {
        List<String> row = new ArrayList<>(List.of(text(each.name())));
        addCells(row, goals, point.goals());
        addCells(row, decisions, point.design());
        csv.writeRecord(row);
      }
    }
    csv.flush();
  }

  /** One row for each year of each case. Among the costs, credits are negative. */
  public void writeCashFlow(OutputStream out) throws IOException {
    Map<String, ToDoubleFunction<YearOfCash>> columns = cashFlowColumns();
    CsvWriter csv = writer(out);
    csv.writeRecord(
        Stream.concat(
                Stream.of("case", "year"),
                columns.keySet().stream().map(name -> heading(name, result.currency())))
            .toList());
    for (CaseResult each : result.cases()) {
      for (YearOfCash year : each.cashFlow()) {
        List<String> row = new ArrayList<>(List.of(text(each.name()), "" + year.year()));
        columns.values().stream()
            .mapToDouble(column -> column.applyAsDouble(year))
            .forEach(value -> row.add(Double.isNaN(value) ? "" : Amounts.exact(value)));
        csv.writeRecord(row);
      }
    }
    csv.flush();
  }

  /** Scripts may count columns, so those that a plain model has always come first. */
  private Map<String, ToDoubleFunction<YearOfCash>> cashFlowColumns() {
    List<YearOfCash> years =
        result.cases().stream().flatMap(each -> each.cashFlow().stream()).toList();
    Map<String, ToDoubleFunction<YearOfCash>> columns = new LinkedHashMap<>();
    Consumer<CostLine> add =
        line -> columns.putIfAbsent(line.word(), year -> line.in(year.nominal()));
    EnumSet.range(CostLine.CAPITAL, CostLine.SALVAGE).forEach(add);
    columns.put("total", year -> year.nominal().total());
    columns.put("discounted", YearOfCash::discounted);
    CaseTables.linesUsedIn(years.stream().map(YearOfCash::nominal).toList()).forEach(add);
    if (years.stream().anyMatch(year -> year.returns().isPresent())) {
      BiConsumer<String, ToDoubleFunction<YearOfCash.Returns>> addReturn =
          (name, value) ->
              columns.put(
                  name, year -> year.returns().map(value::applyAsDouble).orElse(Double.NaN));
      addReturn.accept("revenue", YearOfCash.Returns::revenue);
      addReturn.accept("baseline", YearOfCash.Returns::baseline);
      addReturn.accept("net", YearOfCash.Returns::net);
      addReturn.accept("net_discounted", YearOfCash.Returns::discounted);
      addReturn.accept("interest", YearOfCash.Returns::interest);
      addReturn.accept("principal", YearOfCash.Returns::principal);
      addReturn.accept("equity", YearOfCash.Returns::equity);
    }
    return columns;
  }

  /** One row for each year of the project; only the header where one year stands for all. */
  public void writeYears(OutputStream out) throws IOException {
    writeByYear(CaseResult::years, out);
  }

  /** The same, for each year of the data files. */
  public void writeWeatherYears(OutputStream out) throws IOException {
    writeByYear(each -> each.weatherYears().map(WeatherYears::years).orElse(List.of()), out);
  }

  /** One row for each point of each islanding's curves. A month or an hour is that of the start. */
  public void writeSurvival(OutputStream out) throws IOException {
    CsvWriter csv = writer(out);
    csv.writeRecord("case", "islanding", "duration (h)", "month", "hour", "survival");
    for (CaseResult each : result.cases()) {
      for (Survival curves : each.survival()) {
        String whole = Amounts.exact(curves.byDuration().get(curves.byDuration().size() - 1).at());
        List<List<Survival.Point>> byColumn =
            List.of(curves.byDuration(), curves.byMonth(), curves.byHour());
        for (int column = 0; column < byColumn.size(); column++) {
          for (Survival.Point point : byColumn.get(column)) {
            String[] row = {
              text(each.name()),
              text(curves.islanding()),
              whole,
              "",
              "",
              Amounts.exact(point.survival())
            };
            row[2 + column] = Amounts.exact(point.at());
            csv.writeRecord(row);
          }
        }
      }
    }
    csv.flush();
  }

  private void writeByYear(Function<CaseResult, List<YearResult>> years, OutputStream out)
      throws IOException {
    List<String> metrics =
        result.cases().stream()
            .flatMap(each -> years.apply(each).stream())
            .flatMap(year -> year.metrics().keySet().stream())
            .distinct()
            .toList();
    CsvWriter csv = writer(out);
    csv.writeRecord(header(List.of("case", "year"), List.of(metrics)));
    for (CaseResult each : result.cases()) {
      for (YearResult year : years.apply(each)) {
        List<String> row = new ArrayList<>(List.of(text(each.name()), "" + year.year()));
        addCells(row, metrics, year.metrics());
        csv.writeRecord(row);
      }
    }
    csv.flush();
  }

  /** One row for each step of each traced case, to six decimals. */
  public static void writeSteps(Map<String, Trace> traces, OutputStream out) throws IOException {
    List<String> columns =
        traces.values().stream()
            .flatMap(trace -> trace.channels().stream())
            .map(channel -> heading(channel.name(), channel.unit()))
            .distinct()
            .toList();
    CsvWriter csv = writer(out);
    csv.writeRecord(
        Stream.concat(Stream.of("case", "step", "month", "day", "time"), columns.stream())
            .toList());
    traces.forEach((name, trace) -> writeSteps(csv, text(name), trace, columns));
    csv.flush();
  }

  private static void writeSteps(CsvWriter csv, String name, Trace trace, List<String> columns) {
    int lead = 5;
    List<Trace.Channel> channels = trace.channels();
    int[] places =
        channels.stream()
            .mapToInt(channel -> lead + columns.indexOf(heading(channel.name(), channel.unit())))
            .toArray();
    String[] row = new String[lead + columns.size()];
    row[0] = name;
    for (int step = 0; step < trace.time().steps(); step++) {
      LocalDateTime start = Calendar365.startOf(trace.time(), step);
      row[1] = Integer.toString(step + 1);
      row[2] = Integer.toString(start.getMonthValue());
      row[3] = Integer.toString(start.getDayOfMonth());
      row[4] = start.toLocalTime().toString();
      for (int i = 0; i < places.length; i++) {
        row[places[i]] = sixDecimals(channels.get(i).values()[step]);
      }
      csv.writeRecord(row);
    }
  }

  /** By whole-number arithmetic: a year has 100,000 cells, and they are written on every run. */
  static String sixDecimals(double value) {
    if (!(Math.abs(value) < 1e12)) {
      return Amounts.exact(value);
    }
    long millionths = Math.round(Math.abs(value) * 1e6);
    if (millionths == 0) {
      return "0";
    }
    char[] digits = new char[21];
    int end = digits.length;
    int start = end;
    for (int place = 0; place <= 6 || millionths > 0; place++, millionths /= 10) {
      if (place == 6) {
        digits[--start] = '.';
      }
      digits[--start] = (char) ('0' + millionths % 10);
    }
    if (value < 0) {
      digits[--start] = '-';
    }
    while (digits[end - 1] == '0') {
      end--;
    }
    return new String(digits, start, end - start - (digits[end - 1] == '.' ? 1 : 0));
  }

  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static String text(String words) {
    boolean formula = !words.isEmpty() && "=+-@\t\r\n".indexOf(words.charAt(0)) >= 0;
    return formula ? "'" + words : words;
  }

  private static String heading(String name, String unit) {
    return text(unit.isEmpty() ? name : name + " (" + unit + ")");
  }

  private List<String> header(List<String> first, List<List<String>> quantities) {
    Stream<String> headings =
        quantities.stream().flatMap(List::stream).map(name -> heading(name, study.unit(name)));
    return Stream.concat(first.stream(), headings).toList();
  }

  private static void addCells(List<String> row, List<String> names, Map<String, Double> values) {
    for (String name : names) {
      Double value = values.get(name);
      row.add(value == null ? "" : Amounts.exact(value));
    }
  }

  private static CsvWriter writer(OutputStream out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }
}
