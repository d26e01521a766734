package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.portfolio.Portfolio;
import mgrid.portfolio.SiteRunner;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

class PortfolioReportIT extends ReportInBrowser {
  private static final String MAP = "The sites and their cost of energy";

  /** At 60 deg north, a degree of longitude is half as long as one of latitude. */
  @Test
  void theMapKeepsItsProportionsAcrossTheDateLine() throws IOException {
    open(
        "Corner,59.5,179.5,1\nNorth,60.5,179.5,2\nEast,59.5,-179.5,3\nTooLarge,60,180,99\nBad,x,0,1\n");

    List<WebElement> sites = within(MAP, "circle");
    double degreeNorth = number(sites.get(0), "cy") - number(sites.get(1), "cy");
    assertThat(number(sites.get(2), "cx") - number(sites.get(0), "cx"))
        .isCloseTo(degreeNorth / 2, withinPercentage(0.5));
    assertThat(box(within(MAP, ".wire").get(0), "width"))
        .isCloseTo(degreeNorth * 20 / 111.2, withinPercentage(0.5));
    assertThat(contents(within(MAP, "text"))).contains("Corner", "60° N", "179° W", "20 km");
    assertThat(sites).map(each -> each.getDomAttribute("fill")).hasSize(4).doesNotHaveDuplicates();
    assertThat(texts(".verdict"))
        .singleElement()
        .asString()
        .startsWith("5 sites: 3 feasible, 1 infeasible, 1 failed.");
    assertThat(texts(".note")).anyMatch(note -> note.startsWith("The map lacks 1 site"));
  }

  @Test
  void theHistogramCountsEverySite() throws IOException {
    open(
        IntStream.rangeClosed(1, 12)
            .mapToObj(kw -> "S" + kw + ",0," + kw + "," + kw + "\n")
            .collect(Collectors.joining()));

    assertThat(
            contents(within("Sites by cost of energy (USD/kWh)", "rect title")).stream()
                .mapToInt(tip -> Integer.parseInt(tip.replaceAll(".*: | sites", "")))
                .sum())
        .isEqualTo(12);
  }

  private void open(String rows) throws IOException {
    Files.writeString(
        model,
        """
        microgrid Test
        project { lifetime = 1 yr  discount_rate = 0 %  horizon = 24 h }
        load Town { demand = 1 kW }
        generator Set { rating = 20 kW  capital = 100 USD/kW }
        require lpsp <= 0 %
        """);
    Path table =
        Files.writeString(
            project.resolve("sites.csv"),
            "site,site.latitude (deg),site.longitude (deg),Town.demand (kW)\n" + rows);
    try (Portfolio portfolio = new Portfolio(model, table, Optional.empty(), List.of())) {
      portfolio.run(RunOptions.defaults(), SiteRunner.onThreads(1), project, progress -> {});
    }
    browser.get(project.resolve(Portfolio.REPORT_FILE).toUri().toString());
  }
}
