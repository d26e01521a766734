package mgrid.report.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import mgrid.report.Table;
import org.junit.jupiter.api.Test;

class PortfolioSummaryTest {
  private static final int SITES = 5000;

  private final PortfolioSummary summary = new PortfolioSummary();

  /** Site n costs n / 1000 a kWh. They come in a shuffled order, from all over a square. */
  PortfolioSummaryTest() {
    Random random = new Random(1);
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, SITES).boxed().toList());
    Collections.shuffle(numbers, random);
    for (int number : numbers) {
      SiteResult.Figures figures =
          new SiteResult.Figures(
              "EUR",
              Map.of(),
              Map.of("lcoe", number / 1000.0, "served", 10.0),
              Map.of(),
              List.of(
                  new SiteResult.Equipped("solar PV", "kW", 2),
                  new SiteResult.Equipped("solar PV", "kW", 1)),
              false);
      summary.add(
          new SiteResult(
              "S" + number,
              SiteResult.Status.OK,
              "",
              Optional.of(
                  new SiteResult.Coordinates(random.nextDouble(-5, 5), random.nextDouble(30, 40))),
              List.of(),
              Optional.of(figures)));
    }
    IntStream.range(0, 150)
        .forEach(
            number -> summary.add(SiteResult.failed("F" + number, "no file", Optional.empty())));
  }

  @Test
  void theRankingKeepsItsTwoEnds() {
    List<Table> ranking = new PortfolioTables(summary).ranking();

    assertThat(ranking)
        .allSatisfy(
            table ->
                assertThat(table.rows())
                    .hasSize(25)
                    .allMatch(row -> row.get(1).equals("S" + row.get(0).replace(",", ""))));
    assertThat(ranking.get(1).rows().get(24)).startsWith("5,000", "S5000", "5 EUR/kWh");
  }

  @Test
  void theSpreadAndTheTotalsCountEveryFeasibleSite() {
    PortfolioTables tables = new PortfolioTables(summary);

    assertThat(tables.spread().rows())
        .map(row -> row.get(1))
        .containsExactly("0.001 EUR/kWh", "0.5 EUR/kWh", "2.5 EUR/kWh", "4.5 EUR/kWh", "5 EUR/kWh");
    assertThat(summary.totals().equipment().rows())
        .containsExactly(List.of("Solar PV", "5,000", "15,000 kW", "3 kW"));
    assertThat(tables.verdict()).startsWith("5,150 sites: 5,000 feasible, 150 failed.");
    assertThat(tables.troubled().rows()).hasSize(100);
    assertThat(tables.troubles())
        .hasSize(11)
        .endsWith("The reasons of 140 more are in portfolio.csv.");
  }

  @Test
  void neighboursShareAMarkerAndNoSiteIsLost() {
    List<SitePlaces.Marker> markers = summary.places().markers();

    assertThat(markers).hasSizeBetween(500, 2000);
    assertThat(markers.stream().mapToInt(SitePlaces.Marker::sites).sum()).isEqualTo(SITES);
    assertThat(markers.stream().mapToDouble(each -> each.lcoe() * each.sites()).sum())
        .isCloseTo(SITES * (SITES + 1) / 2000.0, within(1e-6));
  }
}
