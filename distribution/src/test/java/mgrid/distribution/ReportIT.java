package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.report.Amounts;
import mgrid.report.Lock;
import mgrid.runtime.config.ConfigurationJson;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.Explanations;
import mgrid.runtime.study.RunOptions;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What the report shows, and how its charts are drawn. */
class ReportIT extends ReportInBrowser {
  private static final String TWO_FUELS =
      """
      project { lifetime = 1 yr  discount_rate = 0 %  horizon = 24 h }
      load Town { demand = 10 kW }
      generator Gas { rating = 0 kW .. 20 kW step 5 kW  capital = 10 USD/kW }
      generator Diesel { rating = 0 kW .. 20 kW step 5 kW  capital = 10 USD/kW }
      sweep Gas.energy_cost = [100, 300] USD/MWh
      sweep Diesel.energy_cost = [200, 400] USD/MWh
      require lpsp <= 0 %
      """;

  @Test
  void theAnswerComesFirstAndEveryChartIsDrawn() {
    CaseResult result = open(Mgrid.load(model).optimize()).cases().get(0);
    assertThat(texts(".lead p").get(0)).startsWith("The recommended system has");
    assertThat(texts(".tiles div"))
        .contains("Net present cost\n" + Amounts.brief(result.metrics().get("npc")) + " USD\nnpc");
    assertThat(texts(".verdict")).singleElement().asString().contains("meets every requirement");
    assertThat(texts("figcaption"))
        .containsExactly(
            "Cumulative cash flow, costs only",
            "Present cost, by part and type",
            "Yearly costs, not discounted",
            "Unmet load, by day and hour",
            "One-line diagram",
            "Monthly energy",
            "Dispatch",
            "Homes demand (kW)",
            "Sunlight on the ground (W/m2)",
            "Convergence: the best design so far");
    assertThat(all("svg[aria-label='Homes demand (kW)'] rect")).hasSize(12 * 24);
    assertThat(all("svg")).allMatch(svg -> svg.getSize().height > 100);
    assertThat(all("canvas"))
        .hasSize(2)
        .allSatisfy(
            canvas ->
                assertThat((Long) browser.executeScript(COLOURED_PIXELS, canvas))
                    .isGreaterThan(500));
    assertThat(texts(".appendix").get(0))
        .contains(
            "depth_of_discharge 85 %", "Availability 100 % default", "seed 1", Mgrid.version())
        .contains(Lock.hashes(Mgrid.load(model).configuration().inputs()).get("microgrid.mgrid"));
  }

  @Test
  void theDispatchChartZooms() {
    open(
        Mgrid.load(
                model,
                List.of("Array.rating=100 kW", "Bank.capacity=300 kWh", "Genset.rating=10 kW"))
            .simulate());
    assertThat(texts(".verdict"))
        .singleElement()
        .asString()
        .contains("misses 1 requirement. Demand not served: at most 0.5 %");
    assertThat(hoursShown()).isEqualTo(168);
    all("button[value=All]").get(0).click();
    assertThat(hoursShown()).isEqualTo(8760);

    WebElement plot = all(".u-over").get(0);
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
    int quarter = plot.getSize().width / 4;
    new Actions(browser)
        .clickAndHold(plot)
        .moveByOffset(quarter / 2, 0)
        .moveByOffset(quarter / 2, 0)
        .release()
        .perform();
    assertThat(hoursShown()).isCloseTo(8760 / 4.0, withinPercentage(3));
  }

  @Test
  void aStudyHasItsCurvesAndItsFront() throws IOException {
    Files.writeString(
        model,
        Files.readString(model)
            + """
            minimize co2
            search auto { population = 16 iterations = 10 }
            scenario Cheap { Bank.capital = 200 USD/kWh }
            sweep fuel_price = [1, 2] USD/L
            """);
    open(Mgrid.load(model).optimize());
    assertThat(texts("figcaption"))
        .contains("Present cost of each case", "Net present cost against CO2 emissions");
    assertThat(within("Net present cost, by fuel price", ".curve")).hasSize(2);
    assertThat(within("Net present cost, by fuel price", "circle")).hasSize(4);

    all("summary").get(2).click();
    assertThat(all("details[open] canvas"))
        .isNotEmpty()
        .allMatch(canvas -> canvas.getSize().width > 500);
  }

  @Test
  void aNetworkHasItsLayoutAndItsVoltageProfile() throws IOException {
    Files.writeString(
        model,
        """
      microgrid Feeder
      project { lifetime = 10 yr discount_rate = 5 % horizon = 24 h }
      network Lines { source = baran_wu() buy_price = 0.1 USD/kWh }
      """);
    Run run = Mgrid.load(model).simulate();
    open(run);
    // MATPOWER gives this voltage for the feeder at its nominal load.
    assertThat(run.summary()).containsPattern("lowest_voltage] +0.913 pu +node 18");
    assertThat(all("svg[aria-label='Layout of Lines'] circle")).hasSize(33);
    assertThat(all("svg[aria-label='Layout of Lines'] .wire")).hasSize(32);
    assertThat(all("svg[aria-label='Voltage profile'] circle")).hasSize(2 * 33);
  }

  /**
   * The array halves a bill of 17,520 USD a year for 20,000 USD, so it pays back in its third year.
   */
  @Test
  void aBusinessCaseHasItsCashFlowBillsAndYears() throws IOException {
    open(
        written(
                """
                project {
                  lifetime = 10 yr  discount_rate = 0 %
                  title = "<b>Roof</b>"  client = "A & B"  author = "<img src=x>"  place = "High Street"
                }
                load Shop { demand = 10 kW  growth = 1 % }
                grid Mains { rating = 10.5 kW  buy_price = 0.2 USD/kWh }
                pv Roof { rating = 20 kW  profile = 25 %  capital = 1000 USD/kW }
                loan Bank { share = 50 %  rate = 10 %  term = 5 yr }
                baseline Today { Roof.rating = 0 kW  Mains.rating = 50 kW }
                """)
            .simulate());

    assertThat(texts("header h1, header dd"))
        .containsExactly("<b>Roof</b>", "A & B", "High Street", "<img src=x>");
    String cash = "Cumulative cash flow, against Today";
    assertThat(within(cash, ".curve")).hasSize(3);
    double zero = box(within(cash, ".axis").get(0), "y");
    List<WebElement> years = within(cash, "circle");
    assertThat(number(years.get(2), "cy")).isGreaterThan(zero);
    assertThat(number(years.get(3), "cy")).isLessThan(zero);
    List<WebElement> before = within("Monthly bill before (Today)", "rect");
    List<WebElement> after = within("Monthly bill after", "rect");
    assertThat(List.of(before, after)).allMatch(bars -> bars.size() == 12);
    // The mean demand of the ten years is 10.46 kW, and the array gives 5 kW.
    assertThat(number(after.get(0), "height") / number(before.get(0), "height"))
        .isCloseTo(5.46 / 10.46, withinPercentage(1));
    assertThat(within("Energy demand, by year", "rect")).hasSize(10);
  }

  /** Gas costs 8,760 USD a year and diesel twice that. */
  @Test
  void theReasonsAreDrawn() throws IOException {
    open(
        written(TWO_FUELS)
            .optimize(
                RunOptions.defaults().withExplanations(new Explanations(true, true)),
                progress -> {}));

    assertThat(contents(within("Net present cost of each feasible architecture", ".label")))
        .containsExactly("Gas", "Gas + Diesel", "Diesel");
    String tornado = "Change in net present cost, with the design held fixed";
    assertThat(contents(within(tornado, ".row:nth-of-type(1) text")))
        .containsExactly("Gas energy cost ± 20 %", "-1,750 USD", "+1,750 USD");
    List<WebElement> bars = within(tornado, ".row:nth-of-type(1) rect");
    assertThat(number(bars.get(0), "width"))
        .isEqualTo(number(bars.get(1), "width"))
        .isGreaterThan(100);
    assertThat(
            contents(
                within(
                    "Sizes within 1 % of the best net present cost, with the others fitted anew",
                    "text")))
        .contains("Gas rating, 10 kW", "10 to 15 kW");
    assertThat(contents(within("Which architecture wins", ".cell text")))
        .containsExactly("Gas", "Gas", "Diesel", "Gas");
    assertThat(contents(within("Which architecture wins", "text")))
        .contains("Gas energy cost (USD/MWh)", "300");
  }

  /** Without Gas, only Diesel can win. It keeps its colour from the other map. */
  @Test
  void eachScenarioHasItsMapOfWinners() throws IOException {
    open(written(TWO_FUELS + "scenario NoGas { Gas.rating = 0 kW }").optimize());

    String with = "Which architecture wins in base";
    String without = "Which architecture wins in NoGas";
    assertThat(contents(within(with, ".cell text"))).containsExactly("Gas", "Gas", "Diesel", "Gas");
    assertThat(contents(within(without, ".cell text"))).hasSize(4).containsOnly("Diesel");
    assertThat(within(without, "rect"))
        .extracting(cell -> cell.getDomAttribute("fill"))
        .containsOnly(within(with, "rect").get(2).getDomAttribute("fill"));
  }

  /** Ten years of 10 kW at 0.2 USD/kWh cost 175,200 USD, and the array is too dear to help. */
  @Test
  void theBoundStandsBesideTheDesign() throws IOException {
    open(
        written(
                """
                project { lifetime = 10 yr  discount_rate = 0 %  horizon = 24 h }
                load Shop { demand = 10 kW }
                grid Mains { rating = 50 kW  buy_price = 0.2 USD/kWh }
                pv Roof { rating = 0 kW .. 20 kW  profile = 25 %  capital = 9000 USD/kW }
                dispatch { strategy = optimal }
                require lpsp <= 0 %
                """)
            .optimize());

    assertThat(texts(".lead p")).anyMatch(paragraph -> paragraph.contains("perfect foresight"));
    assertThat(contents(within("Net present cost in perspective", "text")))
        .containsSubsequence(
            "This design", "175,000 USD", "Lower bound on any design", "175,000 USD");
  }

  /**
   * The generator burns 30 kW for its 10 kW. Half of the rest is recovered, and the boiler adds 20
   * kW.
   */
  @Test
  void heatHasChartsOfItsOwn() throws IOException {
    open(
        written(
                """
                project { lifetime = 1 yr  discount_rate = 0 % }
                load Town { demand = 10 kW }
                heat_load School { demand = 30 kW }
                fuel Oil { price = 1 USD/L  heating_value = 10 kWh/L }
                generator Genset { rating = 10 kW  fuel = Oil  fuel_slope = 0.3 L/kWh  heat_recovery = 50 % }
                boiler Boiler { rating = 50 kW  fuel = Oil  efficiency = 80 % }
                """)
            .simulate());

    assertThat(texts(".lead p"))
        .anyMatch(paragraph -> paragraph.contains("all of the heat demand"));
    assertThat(contents(within("Monthly heat", "title")))
        .hasSize(24)
        .contains("Jan Genset heat: 7,440 kWh", "Jan Boiler heat: 14,900 kWh");
    assertThat(within("Monthly energy", "rect")).hasSize(12);
    assertThat(all("canvas")).hasSize(2);
    assertThat(texts(".parts").get(0)).contains("Starts a year", "Fuel used fuel_used 26,300 L/yr");
  }

  /** The battery carries the load for 6 of the 12 hours. */
  @Test
  void anOutageHasItsSurvivalCurveAndItsWorstDispatch() throws IOException {
    open(
        written(
                """
                project { lifetime = 1 yr  discount_rate = 0 % }
                load Ward { demand = 10 kW }
                grid Mains { rating = 50 kW  buy_price = 0.1 USD/kWh }
                battery Bank { capacity = 60 kWh  initial_charge = 100 %  outage_reserve = 100 % }
                islanding Storm { duration = 12 h }
                """)
            .simulate());

    assertThat(box(within("Storm: survival, by length of outage", ".curve").get(0), "height"))
        .isEqualTo(200);
    assertThat(texts(".dispatch .note").get(0)).contains("after 6 h", "60 kWh");
    assertThat(hoursShown()).isEqualTo(12);
    assertThat((Long) browser.executeScript(COLOURED_PIXELS, all("canvas").get(0)))
        .isGreaterThan(500);
  }

  @Test
  void threeGeneratorsHaveThreeColoursAndNoChartIsEmpty() throws IOException {
    open(
        written(
                """
                project { lifetime = 1 yr  discount_rate = 0 %  horizon = 24 h }
                load Town { demand = 30 kW }
                generator A { rating = 10 kW  energy_cost = 0.1 USD/kWh }
                generator B { rating = 10 kW  energy_cost = 0.2 USD/kWh }
                generator C { rating = 10 kW  energy_cost = 0.3 USD/kWh }
                """)
            .simulate());

    assertThat(
            all("data[data-role=supply]").stream().map(each -> each.getDomAttribute("data-colour")))
        .hasSize(3)
        .doesNotHaveDuplicates();
    assertThat(texts("figcaption"))
        .doesNotContain("Unmet load, by day and hour", "Town demand (kW)");
    assertThat(texts("h2"))
        .doesNotContain(
            "Why this design", "The utility bill", "The years", "Load and resources", "Search");
  }

  /** The language allows no such name, so it is put into a compiled configuration. */
  @Test
  void aNameStaysText() throws IOException {
    String name = "</title></script><script>console.error(1)</script><img src=x>\"'&amp;";
    RuntimeConfiguration plain = Mgrid.load(model).configuration();
    Case base = plain.cases().get(0);
    List<Part> parts =
        base.parts().stream()
            .map(
                part ->
                    part.is(Load.KIND)
                        ? new Part(part.kind(), name, part.settings(), part.children())
                        : part)
            .toList();
    Case renamed =
        new Case(name, base.swept(), parts, base.decisions(), base.goals(), base.requirements());
    RuntimeConfiguration hostile =
        new RuntimeConfiguration(
            name,
            plain.currency(),
            List.of(new InputFile(name, "0")),
            List.of(renamed),
            plain.data());
    open(
        Mgrid.load(
                Files.writeString(
                    project.resolve("hostile.json"), ConfigurationJson.write(hostile)))
            .optimize());

    assertThat(texts("h1")).containsExactly(name);
    assertThat(texts("caption")).contains(name + ": load");
    assertThat(all("script")).hasSize(2);
    assertThat(all("img")).isEmpty();
  }
}
