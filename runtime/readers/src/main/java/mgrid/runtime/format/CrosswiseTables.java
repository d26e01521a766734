package mgrid.runtime.format;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.NumberText;
import mgrid.runtime.table.Row;

/** Names the layouts whose values run along a row, and says what to do with each. */
final class CrosswiseTables {
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));
  private static final Pattern DAILY_IRRADIATION =
      Pattern.compile("(?m)^ALLSKY_SFC_SW_DWN .*\\((kW-hr|MJ)/m\\^2/day\\)");
  private static final int FEWEST_SPEEDS = 8;

  private CrosswiseTables() {}

  static void refuse(Head head) {
    int january =
        head.rows().stream()
            .filter(row -> row.cell(0).equalsIgnoreCase("PARAMETER"))
            .mapToInt(
                row ->
                    Collections.indexOfSubList(
                        row.cells().stream().map(Column::fold).toList(), MONTHS))
            .max()
            .orElse(-1);
    if (january >= 0) {
      throw head.origin()
          .error(
              "monthly-means",
              "holds monthly means, not a time series",
              "write them in the model, as " + sun(head, january) + " or synthetic_wind(...)");
    }
    for (int i = 0; i < 5; i++) {
      if (listsSpeeds(head.row(i)) && Cell.of(head.row(i + 1).cell(0)) == Cell.TEXT) {
        throw head.origin()
            .error(
                "not-a-curve",
                "has a power curve in each row, with the wind speeds across the top",
                "transpose one turbine's row into a column of speeds and a column of power, with the units in the header");
      }
    }
  }

  /** With NASA POWER's own figures, if it gives one row of them and their unit. */
  private static String sun(Head head, int january) {
    Matcher unit =
        DAILY_IRRADIATION.matcher(
            head.rows().stream().map(Row::text).collect(Collectors.joining("\n")));
    List<Row> rows =
        head.rows().stream().filter(row -> row.cell(0).equals("ALLSKY_SFC_SW_DWN")).toList();
    if (rows.size() != 1 || !unit.find()) {
      return "synthetic_sun(...)";
    }
    return IntStream.range(january, january + MONTHS.size())
        .mapToObj(month -> String.valueOf(NumberText.valueOf(rows.get(0).cell(month))))
        .collect(
            Collectors.joining(
                ", ",
                "synthetic_sun(ghi = [",
                "] " + unit.group(1).replace("kW-hr", "kWh") + "/m2/day)"));
  }

  private static boolean listsSpeeds(Row row) {
    double[] speeds =
        row.cells().stream()
            .mapToDouble(NumberText::valueOf)
            .dropWhile(Double::isNaN)
            .takeWhile(Double::isFinite)
            .toArray();
    return Column.fold(row.cell(0)).matches(".*(turbine|model|manufacturer|speed|wind).*")
        && speeds.length >= FEWEST_SPEEDS
        && speeds[0] <= 5
        && IntStream.range(1, speeds.length)
            .allMatch(i -> speeds[i] > speeds[i - 1] && speeds[i] <= 60);
  }
}
