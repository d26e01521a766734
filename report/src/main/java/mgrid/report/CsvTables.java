package mgrid.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Result;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.Trace;

/** The tables of a run as CSV in UTF-8. A header names its unit, as in {@code npc (EUR)}. */
public final class CsvTables {
  private final Result result;

  public CsvTables(Result result) {
    this.result = result;
  }

  /** One row for each case: what was swept, the design, and every metric. */
  public void writeCases(OutputStream out) throws IOException {
    write(ResultSheets::cases, out);
  }

  /** One row for each design of a front; only the header where there is one goal. */
  public void writeFront(OutputStream out) throws IOException {
    write(ResultSheets::front, out);
  }

  /** One row for each architecture, the best first; only the header where none was asked for. */
  public void writeAlternatives(OutputStream out) throws IOException {
    write(ResultSheets::alternatives, out);
  }

  /** One row for each year of each case. Among the costs, credits are negative. */
  public void writeCashFlow(OutputStream out) throws IOException {
    write(ResultSheets::cashFlow, out);
  }

  /** One row for each year of the project; only the header where one year stands for all. */
  public void writeYears(OutputStream out) throws IOException {
    write(ResultSheets::years, out);
  }

  /** The same, for each year of the data files. */
  public void writeWeatherYears(OutputStream out) throws IOException {
    write(ResultSheets::weatherYears, out);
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

  private void write(Function<ResultSheets, Sheet> which, OutputStream out) throws IOException {
    Sheet sheet = which.apply(new ResultSheets(result));
    write(sheet.header(), sheet.rows()::forEach, out);
  }

  /** {@code rows} gives each row in turn to its consumer, so they need not fit in memory. */
  public static void write(
      List<String> header, Consumer<Consumer<List<Sheet.Cell>>> rows, OutputStream out)
      throws IOException {
    CsvWriter csv = writer(out);
    csv.writeRecord(header.stream().map(CsvTables::text).toList());
    rows.accept(row -> csv.writeRecord(row.stream().map(CsvTables::field).toList()));
    csv.flush();
  }

  private static String field(Sheet.Cell cell) {
    if (cell instanceof Sheet.Numeric number) {
      return Double.isNaN(number.value()) ? "" : Amounts.exact(number.value());
    }
    return cell instanceof Sheet.Words words
        ? text(words.text())
        : Boolean.toString(((Sheet.Flag) cell).value());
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
    return text(ResultSheets.heading(name, unit));
  }

  private static CsvWriter writer(OutputStream out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }
}
