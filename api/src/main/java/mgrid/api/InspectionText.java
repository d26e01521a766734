package mgrid.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgrid.report.Amounts;
import mgrid.report.Table;
import mgrid.runtime.inspect.Inspection;
import mgrid.runtime.inspect.Inspection.Plot;
import mgrid.runtime.inspect.Inspection.Quantity;
import mgrid.runtime.inspect.Inspection.Summary;
import mgrid.runtime.inspect.Inspection.Time;
import mgrid.runtime.stamp.Timeline;
import mgrid.runtime.stamp.Times;
import mgrid.runtime.stamp.Zones;
import mgrid.runtime.weather.Location;

/** What was understood of a data file, for a terminal. */
final class InspectionText {
  private static final int OTHERS_LISTED = 8;

  private InspectionText() {}

  static String of(Inspection found) {
    if (found.tariff().isPresent()) {
      return TariffText.of(found.tariff().get());
    }
    return Stream.of(facts(found).asText(), columns(found).asText(), years(found), plots(found))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"))
        .replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  private static Table facts(Inspection found) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Format", found.fileFormat() + " (" + found.storage() + ")"));
    rows.add(List.of("Read as", found.content().name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    int used = found.time().map(Time::rowsUsed).orElse(found.rows());
    rows.add(
        List.of(
            "Rows",
            found.rows() + (used == found.rows() ? "" : ", of which " + used + " are used")));
    found.time().ifPresent(time -> rows.addAll(clock(time)));
    rows.add(List.of("Site", site(found.location())));
    found
        .plane()
        .ifPresent(
            plane ->
                rows.add(
                    List.of(
                        "Plane",
                        "tilt "
                            + Amounts.of(plane.tilt(), "deg")
                            + ", azimuth "
                            + Amounts.of(plane.azimuth(), "deg"))));
    List<String> others = found.otherColumns();
    String more =
        others.size() > OTHERS_LISTED ? " and " + (others.size() - OTHERS_LISTED) + " more" : "";
    rows.add(
        List.of(
            "Not read",
            others.stream().limit(OTHERS_LISTED).collect(Collectors.joining(", ")) + more));
    rows.removeIf(row -> row.get(1).isEmpty());
    return new Table(found.file(), List.of(), rows, 2);
  }

  private static List<List<String>> clock(Time time) {
    String stamps =
        time.stamps()
            .map(
                convention ->
                    switch (convention) {
                      case BEGINNING -> "begin their intervals";
                      case ENDING -> "end their intervals";
                      case INSTANT ->
                          "give instants, "
                              + Amounts.of(time.instantSeconds() / 60, "min")
                              + " into their intervals";
                    })
            .orElse("none");
    String zone =
        time.utcOffset().map(Zones::name).orElse("the site's standard time")
            + (time.daylightSaving() ? ", with daylight saving taken out" : "");
    String typical = time.calendar() == Timeline.Calendar.TYPICAL ? ", a typical year" : "";
    return List.of(
        List.of("Step", Times.duration(time.stepSeconds())),
        List.of("Stamps", stamps),
        List.of("Time zone", zone),
        List.of("Covers", time.from() + " to " + time.to() + typical));
  }

  private static String site(Location site) {
    StringJoiner text = new StringJoiner(", ");
    Optional.ofNullable(site.latitude())
        .ifPresent(deg -> text.add("latitude " + decimals(deg, 6) + " deg"));
    Optional.ofNullable(site.longitude())
        .ifPresent(deg -> text.add("longitude " + decimals(deg, 6) + " deg"));
    Optional.ofNullable(site.elevation())
        .ifPresent(m -> text.add("elevation " + Amounts.of(m, "m")));
    Optional.ofNullable(site.utcOffset()).ifPresent(hours -> text.add(Zones.name(hours)));
    return text.toString();
  }

  private static Table columns(Inspection found) {
    List<List<String>> rows = new ArrayList<>();
    for (Quantity column : found.columns()) {
      String role =
          column.role() + column.height().map(m -> " at " + Amounts.of(m, "m")).orElse("");
      String unit = column.unitInFile().isEmpty() ? "plain numbers" : column.unitInFile();
      rows.add(figures(List.of(name(column), role.isEmpty() ? unit : role), column, column.used()));
    }
    return new Table("The rows as read", header("Column", "Read as"), rows, 3);
  }

  private static String years(Inspection found) {
    Quantity column = found.columns().get(0);
    List<List<String>> rows = new ArrayList<>();
    column
        .years()
        .forEach(
            (year, summary) ->
                rows.add(
                    figures(
                        List.of(year.toString(), Amounts.count(summary.rows(), "row")),
                        column,
                        summary)));
    return rows.isEmpty()
        ? ""
        : new Table(name(column) + " by year", header("Year", "Rows"), rows, 3).asText();
  }

  private static List<String> header(String first, String second) {
    return List.of(first, second, "Unit", "Mean", "Least", "Greatest", "Missing", "Total");
  }

  private static List<String> figures(List<String> lead, Quantity column, Summary summary) {
    List<String> cells = new ArrayList<>(lead);
    cells.add(column.unit());
    DoubleStream.of(summary.mean(), summary.least(), summary.greatest())
        .forEach(value -> cells.add(decimals(value, 4)));
    cells.add(String.valueOf(summary.missing()));
    cells.add(
        column.totalUnit().isEmpty()
            ? ""
            : decimals(summary.total(), 3) + " " + column.totalUnit());
    return cells;
  }

  private static String name(Quantity column) {
    return column.name().isEmpty() ? "column " + column.number() : column.name();
  }

  /** Enough digits to check a figure against a spreadsheet's. */
  private static String decimals(double value, int places) {
    if (!(Math.abs(value) >= 0.01 && Math.abs(value) < 1e15)) {
      return Amounts.number(value);
    }
    return Amounts.exact(
        BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).doubleValue());
  }

  private static String plots(Inspection found) {
    Plot plot = found.plot();
    String unit = plot.unit().isEmpty() ? "" : ", in " + plot.unit();
    if (found.content() == Inspection.Content.POWER_CURVE) {
      String speeds = "0       5       10      15      20      25   m/s";
      return "Power by wind speed"
          + unit
          + "\n"
          + TextPlot.bars(List.of(plot.byPeriod()), List.of(speeds));
    }
    String months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec";
    return "Mean of "
        + plot.title()
        + unit
        + "\n"
        + TextPlot.bars(
            List.of(plot.byPeriod(), plot.byHour()), List.of(months, "0 h   6     12    18"));
  }
}
