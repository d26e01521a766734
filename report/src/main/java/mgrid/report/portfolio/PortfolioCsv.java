package mgrid.report.portfolio;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Problem;
import mgrid.report.CsvTables;
import mgrid.report.ResultSheets;
import mgrid.report.Sheet;

/** portfolio.csv: one row for each site. It has a column for each figure that any site has. */
public final class PortfolioCsv {
  private final Set<String> design = new LinkedHashSet<>();
  private final Set<String> metrics = new LinkedHashSet<>();

  /** Call it for every site before {@link #write}. */
  public void makeRoomFor(SiteResult site) {
    design.addAll(byHeading(site, SiteResult.Figures::design).keySet());
    metrics.addAll(byHeading(site, SiteResult.Figures::metrics).keySet());
  }

  /** {@code sites} gives each site in turn to its consumer. */
  public void write(Consumer<Consumer<SiteResult>> sites, OutputStream out) throws IOException {
    List<String> header =
        Stream.of(
                List.of("site", "status"),
                design,
                metrics,
                List.of("latitude (deg)", "longitude (deg)", "warnings", "reason"))
            .flatMap(Collection::stream)
            .toList();
    CsvTables.write(header, rows -> sites.accept(site -> rows.accept(row(site))), out);
  }

  private List<Sheet.Cell> row(SiteResult site) {
    List<Sheet.Cell> cells =
        new ArrayList<>(
            List.of(new Sheet.Words(site.site()), new Sheet.Words(site.status().word())));
    add(design, byHeading(site, SiteResult.Figures::design), cells);
    add(metrics, byHeading(site, SiteResult.Figures::metrics), cells);
    cells.add(
        new Sheet.Numeric(
            site.coordinates().map(SiteResult.Coordinates::latitude).orElse(Double.NaN)));
    cells.add(
        new Sheet.Numeric(
            site.coordinates().map(SiteResult.Coordinates::longitude).orElse(Double.NaN)));
    cells.add(
        new Sheet.Words(
            site.warnings().stream()
                .map(Problem::code)
                .distinct()
                .collect(Collectors.joining(" "))));
    cells.add(new Sheet.Words(site.reason()));
    return cells;
  }

  private static void add(
      Set<String> headings, Map<String, Double> values, List<Sheet.Cell> cells) {
    headings.forEach(
        heading -> cells.add(new Sheet.Numeric(values.getOrDefault(heading, Double.NaN))));
  }

  private static Map<String, Double> byHeading(
      SiteResult site, Function<SiteResult.Figures, Map<String, Double>> which) {
    Map<String, Double> values = new LinkedHashMap<>();
    site.figures()
        .ifPresent(
            figures ->
                which
                    .apply(figures)
                    .forEach(
                        (name, value) ->
                            values.put(ResultSheets.heading(name, figures.unit(name)), value)));
    return values;
  }
}
