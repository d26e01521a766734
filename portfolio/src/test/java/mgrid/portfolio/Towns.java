package mgrid.portfolio;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mgrid.report.portfolio.PortfolioSummary;
import mgrid.runtime.study.RunOptions;

/**
 * A portfolio that can be worked out by hand. A town of L kW at a fuel price of P gets a set of L
 * kW for 500 L USD, which burns 2,190 L litres a year. Its npc over ten years is L (500 + 21,900
 * P).
 */
record Towns(Path folder) {
  static final String MODEL =
      """
      microgrid Towns
      param level = 10 kW
      param fuel_price = 1 USD/L
      project { lifetime = 10 yr  discount_rate = 0 %  horizon = 24 h }
      load Homes { demand = level }
      fuel Diesel { price = fuel_price }
      generator Genset { rating = 0 kW .. 20 kW step 1 kW  fuel = Diesel  fuel_slope = 0.25 L/kWh  capital = 500 USD/kW }
      require lpsp <= 1 %
      """;

  /** What a run gave, and the sites that it handed out. */
  record Ran(PortfolioSummary summary, List<String> sites) {}

  static Towns in(Path folder, String table) throws IOException {
    Towns towns = new Towns(folder);
    towns.write("towns.mgrid", MODEL);
    towns.write("towns.csv", table);
    return towns;
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** A day of a steady load. */
  Path writeLoad(String name, int kw) throws IOException {
    return write(name, "Load (kW)\n" + (kw + "\n").repeat(24));
  }

  Portfolio open(String... overrides) {
    return new Portfolio(
        folder.resolve("towns.mgrid"),
        folder.resolve("towns.csv"),
        Optional.empty(),
        List.of(overrides));
  }

  Ran run(String... overrides) {
    return run(SiteRunner.onThreads(2), progress -> {}, overrides);
  }

  Ran run(SiteRunner runner, Consumer<PortfolioProgress> listener, String... overrides) {
    List<String> handedOut = new ArrayList<>();
    SiteRunner noting =
        (template, sites, done) -> {
          sites.forEach(site -> handedOut.add(site.site()));
          runner.run(template, sites, done);
        };
    try (Portfolio portfolio = open(overrides)) {
      return new Ran(
          portfolio.run(RunOptions.defaults(), noting, folder.resolve("out"), listener).summary(),
          handedOut);
    }
  }

  String output(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  /** A column of portfolio.csv. */
  List<String> column(String heading) throws IOException {
    return CsvReader.builder().ofNamedCsvRecord(output(Portfolio.TABLE_FILE)).stream()
        .map(row -> row.getField(heading))
        .toList();
  }
}
