package mgrid.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.api.InvalidModelException;
import mgrid.api.Mgrid;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.report.Amounts;
import mgrid.report.ResultSheets;
import mgrid.report.portfolio.PortfolioSummary;
import mgrid.runtime.result.CaseResult;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioTest {
  private static final String TABLE =
      "site,level (kW),fuel_price (USD/L)\nA,10,1\nB,4,2\nC,1,0.5\n";

  @TempDir Path folder;

  @Test
  void eachSiteHasItsOwnDesignAndTheTotalsAddUp() throws IOException {
    Towns towns = Towns.in(folder, TABLE);

    Map<Metric, Double> totals = towns.run().summary().totals().metrics();

    assertThat(towns.output("portfolio.csv"))
        .startsWith("site,status,Genset.rating (kW),npc (USD),");
    assertThat(towns.column("Genset.rating (kW)")).containsExactly("10", "4", "1");
    assertThat(towns.column("npc (USD)")).containsExactly("224000", "177200", "11450");
    assertThat(totals)
        .containsEntry(Metrics.NPC, 412_650.0)
        .containsEntry(Metrics.INITIAL_CAPITAL, 7500.0)
        .doesNotContainKey(ReturnMetrics.NPV);
    assertThat(totals.get(Metrics.LCOE)).isCloseTo(412_650.0 / (15 * 87_600), within(1e-12));
  }

  @Test
  void aSiteHasTheSameFiguresAlone() throws IOException {
    Towns towns = Towns.in(folder, TABLE);
    towns.run();

    CaseResult alone =
        Mgrid.load(folder.resolve("towns.mgrid"), List.of("level=4 kW", "fuel_price=2 USD/L"))
            .optimize()
            .result()
            .cases()
            .get(0);

    for (String metric : alone.metrics().keySet()) {
      assertThat(towns.column(ResultSheets.heading(metric, alone.units().get(metric))).get(1))
          .isEqualTo(Amounts.exact(alone.metrics().get(metric)));
    }
    try (Portfolio portfolio = towns.open()) {
      assertThat(portfolio.site("B").optimize().result().cases().get(0).metrics())
          .isEqualTo(alone.metrics());
    }
  }

  @Test
  void aBadSiteCostsOnlyItsOwnRow() throws IOException {
    Towns towns =
        Towns.in(
            folder,
            "site,Homes.demand\nWord,lots\nLost,file(\"none.csv\")\nWide,1 kW,2\nLarge,50 kW\nEmpty,\nGood,1 kW\n");

    PortfolioSummary summary = towns.run().summary();

    assertThat(towns.column("status"))
        .containsExactly("failed", "failed", "failed", "infeasible", "ok", "ok");
    assertThat(towns.column("reason"))
        .satisfiesExactly(
            reason ->
                assertThat(reason).startsWith("column \"Homes.demand\": nothing is named lots"),
            reason -> assertThat(reason).contains("there is no file " + folder.resolve("none.csv")),
            reason -> assertThat(reason).startsWith("line 4: the row has 3 cells"),
            reason -> assertThat(reason).contains("lpsp <= 1 % is not met: it is 60 %"),
            reason -> assertThat(reason).isEmpty(),
            reason -> assertThat(reason).isEmpty());
    assertThat(towns.column("warnings").get(4)).isEqualTo("empty-cell");
    assertThat(summary.totals().metrics()).containsEntry(Metrics.NPC, 224_000.0 + 22_400);
  }

  @Test
  void aStoppedRunResumesToTheSameFiles(@TempDir Path other) throws IOException {
    Towns towns = Towns.in(folder, TABLE);
    Towns unbroken = Towns.in(other, TABLE);
    unbroken.run();
    Consumer<PortfolioProgress> stop =
        progress -> {
          if (progress.ran() == 2) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> towns.run(SiteRunner.onThreads(1), stop))
        .isInstanceOf(CancellationException.class);

    assertThat(towns.run().sites()).containsExactly("C");
    for (String file : List.of(Portfolio.TABLE_FILE, Portfolio.REPORT_FILE)) {
      assertThat(towns.output(file)).isEqualTo(unbroken.output(file));
    }
  }

  @Test
  void onlyWhatHasChangedRunsAgain() throws IOException {
    Towns towns = Towns.in(folder, "site,Homes.demand\nA,file(\"meters/a.csv\")\nB,2 kW\nC,3 kW\n");
    towns.writeLoad("meters/a.csv", 1);
    towns.run();

    towns.write("towns.csv", "site,Homes.demand\nD,4 kW\nB,5 kW\nA,file(\"meters/a.csv\")\n");
    assertThat(towns.run().sites()).containsExactly("D", "B");
    towns.writeLoad("meters/a.csv", 6);
    assertThat(towns.run().sites()).containsExactly("A");
    assertThat(towns.column("Genset.rating (kW)")).containsExactly("4", "5", "6");

    towns.write("towns.mgrid", "// A comment.\n" + Towns.MODEL);
    assertThat(towns.run().sites()).isEmpty();
    assertThat(towns.run("fuel_price=2 USD/L").sites()).hasSize(3);
    towns.write("towns.mgrid", Towns.MODEL.replace("500 USD", "600 USD"));
    assertThat(towns.run("fuel_price=2 USD/L").sites()).hasSize(3);
  }

  @Test
  void aChangedLibraryRunsEverySiteAndADamagedResultRunsItsOwn() throws IOException {
    Towns towns = Towns.in(folder, TABLE);
    towns.write(
        "towns.mgrid", Towns.MODEL.replace("500 USD/kW", "price") + "import \"prices.mgrid\"\n");
    towns.write("prices.mgrid", "library Prices\nparam price = 500 USD/kW\n");
    towns.run();
    towns.write("prices.mgrid", "library Prices\nparam price = 100 USD/kW\n");
    towns.run();
    assertThat(towns.column("initial_capital (USD)")).containsExactly("1000", "400", "100");

    try (Stream<Path> files = Files.walk(folder.resolve("out/finished-sites"))) {
      Files.writeString(
          files.filter(Files::isRegularFile).findFirst().orElseThrow(), "{\"format\": 1");
    }
    assertThat(towns.run().sites()).hasSize(1);
  }

  @Test
  void editsDuringARunChangeNoSite() throws IOException {
    Towns towns = Towns.in(folder, TABLE);

    towns.run(
        SiteRunner.onThreads(1),
        progress -> {
          assertThatCode(
                  () ->
                      Files.writeString(
                          towns.write("towns.mgrid", "half a").resolveSibling("towns.csv"), "site"))
              .doesNotThrowAnyException();
        });

    assertThat(towns.column("npc (USD)")).containsExactly("224000", "177200", "11450");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      levle # '' # column "levle": nothing is named levle; did you mean level?
      Genset.ratng (kW) # '' # did you mean rating?
      District name # '' # is not the name of a param or a property
      npc # '' # is a result of the simulation
      level (kWatt) # '' # there is no unit kWatt
      fuel_price # '' # --set gives this value too
      level (kW) # pv Roof { } # pv Roof has no rating
      level (kW) # scenario Dear { Genset.capital = 900 USD/kW } # this model has 2 cases
      level (kW) # minimize npc minimize lpsp # this model has 2 goals
      """)
  void whatWouldFailEverySiteIsRefusedFirst(String heading, String added, String message)
      throws IOException {
    Towns towns = Towns.in(folder, "site," + heading + "\nA,1\n");
    towns.write("towns.mgrid", Towns.MODEL + added);

    assertThatThrownBy(() -> towns.open("fuel_price=1 USD/L"))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theModelMayLackWhatEachRowGives() throws IOException {
    Towns towns =
        Towns.in(
            folder,
            "site,meter,Diesel.price (USD/L),project.place\nA,a.csv,1,\"By the \"\"lake\"\"\"\n");
    towns.write(
        "towns.mgrid",
        Towns.MODEL
                .replace("demand = level", "demand = file(meter)")
                .replace("price = fuel_price", "")
            + "param meter = \"none.csv\"\n");
    towns.writeLoad("a.csv", 3);

    towns.run();

    assertThat(towns.column("npc (USD)")).containsExactly("67200");
  }

  @Test
  void sitesInAnotherCurrencyAreNotAddedUp() throws IOException {
    Towns towns = Towns.in(folder, "site,Genset.capital\nA,500 EUR/kW\nB,500 GBP/kW\n");
    towns.write(
        "towns.mgrid",
        Towns.MODEL
            .replaceAll("(?m)^(param fuel_price|fuel Diesel).*", "")
            .replaceAll("fuel = .*", "}"));

    assertThat(towns.run().summary().totals().metrics()).containsEntry(Metrics.NPC, 5000.0);
    assertThat(towns.column("reason").get(1)).contains("GBP", "EUR");
  }

  @Test
  void aWorkbookIsReadAsItsCellsShow() throws IOException {
    Towns towns = Towns.in(folder, "");
    try (OutputStream out = Files.newOutputStream(folder.resolve("towns.csv"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sites");
      List<String> headings =
          List.of("site", "level (kW)", "project.tax_rate (%)", "fuel_price (USD/L)");
      headings.forEach(each -> sheet.value(1, headings.indexOf(each), each));
      sheet.value(2, 0, 101);
      sheet.value(2, 1, 2);
      sheet.value(2, 2, 0.25);
      sheet.style(2, 2).format("0%").set();
      sheet.value(2, 3, 1.125);
    }

    try (Portfolio portfolio = towns.open()) {
      assertThat(portfolio.site("101").overrides())
          .containsExactly("level = 2 kW", "project.tax_rate = 25 %", "fuel_price = 1.125 USD/L");
    }
  }

  @Test
  void aSitesNameStaysText() throws IOException {
    Towns towns =
        Towns.in(
            folder,
            "site,site.latitude (deg),site.longitude (deg)\n=1+1,1,2\n<b>A</b> [north],2,3\n");
    towns.run();

    assertThat(towns.column("site")).containsExactly("'=1+1", "<b>A</b> [north]");
    assertThat(towns.output(Portfolio.REPORT_FILE))
        .contains("<td>&lt;b&gt;A&lt;/b&gt; [north]</td>")
        .doesNotContain("<b>");
    assertThat(Portfolio.folderOf("../..", folder).normalize())
        .hasParentRaw(folder.resolve("sites"));
    assertThat(Portfolio.folderOf("a/b", folder)).isNotEqualTo(Portfolio.folderOf("a:b", folder));
  }

  @Test
  void theExamplesTableFitsItsModel() {
    Path examples = Path.of(System.getProperty("mgrid.root"), "examples");

    try (Portfolio villages =
        new Portfolio(
            examples.resolve("villages.mgrid"),
            examples.resolve("villages.csv"),
            Optional.empty(),
            List.of())) {
      CaseResult kapok = villages.site("Kapok").optimize().result().cases().get(0);
      assertThat(kapok.problems()).isEmpty();
      assertThat(kapok.metrics().get("demanded")).isCloseTo(45 * 0.7 * 365, within(1e-6));
    }
  }

  @Test
  void theTimeLeftFollowsThePaceOfThisRunAlone() {
    assertThat(new PortfolioProgress(1000, 400, 100, 2, Duration.ofMinutes(1)).words())
        .isEqualTo("500 of 1,000 sites done, 2 failed, about 5 min left");
  }
}
