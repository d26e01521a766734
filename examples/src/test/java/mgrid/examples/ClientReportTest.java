package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the summary and the report say, against hand calculations. */
class ClientReportTest {
  /**
   * 10 kW all year at 0.2 USD/kWh is 17,520 USD. The array gives 5 kW, so it saves 8,760 USD a year
   * for 20,000 USD: a payback of 2.28 years, and 67,600 USD over ten years.
   */
  private static final String SHOP =
      """
      project {
        lifetime = 10 yr  discount_rate = 0 %
        title = "A roof for the shop"  client = "The owners"  author = "The designers"  place = "High Street"
      }
      site { latitude = -6.254 deg  longitude = 35 deg }
      load Shop { demand = 10 kW }
      grid Mains { rating = 50 kW  buy_price = 200 USD/MWh }
      pv Roof { rating = 0.02 MW  profile = 25 %  capital = 1000 USD/kW }
      baseline Today { Roof.rating = 0 kW }
      """;

  @TempDir Path folder;

  @Test
  void theSummarySaysWhatItCostsSavesAndReturns() {
    assertThat(words(Models.written(folder, SHOP).simulate().summary()))
        .startsWith(
            "A roof for the shop Prepared for The owners Place High Street (6.25 deg S, 35 deg E) Prepared by The designers")
        .contains(
            "The system has 0.02 MW of solar PV.",
            "It costs 20,000 USD to build.",
            "its net present cost is 108,000 USD",
            "Against the baseline, Today, it saves 67,600 USD",
            "falls from 17,500 USD to 8,760 USD.",
            "It pays back in 2.28 years",
            "It meets all of the electric demand.",
            "Energy 17,520 8,760 8,760");
  }

  /** The connection costs 5,000 USD either way, so it does not lengthen the payback. */
  @Test
  void theCapitalOfTheBaselineIsNamed() {
    String model = SHOP.replace("rating = 50 kW", "rating = 50 kW  capital = 5000 USD");
    assertThat(words(Models.written(folder, model).simulate().summary()))
        .contains(
            "It costs 25,000 USD to build.",
            "The baseline would cost 5,000 USD to build",
            "in 2.28 years");
  }

  /** A loan of half the capital over five years at 10 % costs 2,638 USD a year. */
  @Test
  void theReportHasTheCashFlowAndTheRatiosOfEachPart() throws IOException {
    String more =
        """
        loan Bank { share = 50 %  rate = 10 %  term = 5 yr }
        battery Store { capacity = 100 kWh  depth_of_discharge = 80 %  discharge_efficiency = 90 %  initial_charge = 20 % }
        """;
    assertThat(page(Models.written(folder, SHOP + more).simulate()))
        .contains(
            " 1 0 -8,760 17,520 8,760 -11,240 8,760 ",
            " 0 -20,000 10,000 0 -10,000 -10,000 1 8,760 -1,638 -1,000 6,122 -3,878 ",
            "Capacity factor 25 %",
            "Autonomy 7.2 h",
            "Buy price buy_price 200 USD/MWh");
  }

  @Test
  void aPartThatComesLaterIsRatedOnItsOwnYears() throws IOException {
    Run run =
        Models.written(folder, SHOP.replace("profile =", "installed_in = 6 yr  profile ="))
            .simulate();
    assertThat(page(run)).contains("Capacity factor 25 %");
    assertThat(words(run.summary())).contains("After 6 years it gains 0.02 MW of solar PV.");
  }

  /** 10 kW burns 6,132 gal a year, which give 61.3 t. A day takes 16.8 gal. */
  @Test
  void figuresKeepTheWrittenUnitsThroughAStoredConfiguration() throws IOException {
    CompiledModel model =
        Models.written(
            folder,
            """
            param carbon = 50 USD/t
            project { lifetime = 1 yr  discount_rate = 0 %  co2_price = carbon  horizon = 24 h }
            load Town { demand = 10 kW }
            fuel Diesel { price = 4 USD/gal  co2 = 10 kg/gal }
            generator Genset { rating = 10 kW  fuel = Diesel  fuel_slope = 0.07 gal/kWh  capital = 0 USD }
            fuel_tank Tank { capacity = one_of(10 gal, 30 gal)  fuel = Diesel  refill_interval = 24 h  capital = 1 USD/gal }
            require lpsp <= 0 %
            require co2 <= 70 t/yr
            sweep carbon = [50, 150] USD/t
            """);
    Run run = Mgrid.load(model.writeTo(folder)).optimize();

    assertThat(words(run.summary()))
        .contains("[Tank.capacity] 30 gal", "[co2] 61.3 t/yr", "met 61.3 t/yr 70 t/yr 8.68 t/yr");
    assertThat(page(run))
        .contains("Carbon (USD/t)", "0.07 gal/kWh", "6,130 gal/yr")
        .doesNotContain("USD/kg");
    CaseResult first = run.result().cases().get(0);
    assertThat(first.swept()).containsEntry("carbon", 0.05);
    assertThat(first.units()).containsEntry("co2", "kg/yr");
  }

  @Test
  void onlyWarningsThatBearOnTheDecisionComeFirst() throws IOException {
    Run run =
        Models.written(
                folder,
                SHOP
                    + "battery Ideal { capacity = 1 kWh }\nconverter Spare { rating = 1 kW  efficiency = 90 %  capital = 1 USD }")
            .simulate();
    assertThat(words(run.summary()))
        .containsSubsequence("Warnings Ideal", "The system has", "Other warnings", "Spare");
    assertThat(page(run))
        .containsSubsequence(
            "Warning: Ideal", "Cumulative cash flow", "Notes on the model and its data", "Spare");
  }

  @Test
  void syntheticDataNamesEveryArgument() throws IOException {
    String model =
        SHOP.replace(
            "demand = 10 kW", "demand = synthetic_load(weekday = commercial, peak = 2 * 10 kW)");
    assertThat(page(Models.written(folder, model).simulate()))
        .containsPattern("synthetic_load\\(weekday = commercial, peak = 20 kW, [^)]*seed = 1\\)")
        .contains("These figures rest on synthetic load data.")
        .doesNotContain("from the file");
  }

  @Test
  void weatherThatNoPartUsesIsNotDrawn() throws IOException {
    String model =
        SHOP.replace(
            "latitude = -6.254 deg",
            "weather = synthetic_sun(ghi = [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5] kWh/m2/day)");
    assertThat(page(Models.written(folder, model).simulate())).doesNotContain("Sunlight");
  }

  /** 1.071 / 1.02 is 1.05. */
  @Test
  void anInputThatOthersSettleHasItsValue() throws IOException {
    String model =
        SHOP.replace("discount_rate = 0 %", "nominal_discount_rate = 7.1 %  inflation = 2 %");
    assertThat(page(Models.written(folder, model).simulate()))
        .contains(
            "Real discount rate discount_rate 5 % implied", "Time zone utc_offset 2 h implied");
  }

  /** Each is a share of the capital of 20,000 USD. */
  @Test
  void incentivesStandBesideWhatItCostsToBuild() {
    String model =
        SHOP.replace("discount_rate = 0 %", "discount_rate = 0 %  tax_rate = 20 %")
            .replace("profile =", "grant = 25 %  tax_credit = 10 %  profile =");
    assertThat(words(Models.written(folder, model).simulate().summary()))
        .contains("to build. Grants pay 5,000 USD of that. Tax credits return 2,000 USD.");
  }

  @Test
  void theCashFlowAndTheEnergyBalanceHaveTotals() throws IOException {
    assertThat(page(Models.written(folder, SHOP).simulate()))
        .contains("Total -20,000 -87,600 175,200 67,600 67,600", "Total 87,600 87,600");
  }

  @Test
  void eachPlantIsDescribedWithItsNode() {
    String model =
        """
        project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }
        network Feeder { source = baran_wu()  buy_price = 0.1 USD/kWh }
        plant East { node = 8  connection = parallel  pv Array { rating = 300 kW  profile = 20 % } }
        plant West { node = 30  connection = parallel  pv Array { rating = 200 kW  profile = 20 % } }
        """;
    assertThat(words(Models.written(folder, model).simulate().summary()))
        .contains(
            "The system has 2 plants. Plant East, at node 8, has 300 kW of solar PV."
                + " Plant West, at node 30, has 200 kW of solar PV.");
  }

  @Test
  void theInputsLeaveOutWhatDoesNotApply() throws IOException {
    String model =
        SHOP.replace("buy_price = 200 USD/MWh", "tariff = Rate")
            + """
            tariff Rate { price = 0.2 USD/kWh  sell_price = 0.05 USD/kWh }
            generator Genset { rating = 1 kW  running_life = 9000 h  min_run_time = 2 h  capital = 1 USD }
            """;
    assertThat(page(Models.written(folder, model).simulate()))
        .contains(
            "Derating 100 % default",
            "Lifetime 10 yr implied", "Lifetime until its use wears it out", "min_run_time 2 h")
        .doesNotContain("no export", "Sky model", "Start cost", "needed only", "Samples");
  }

  @Test
  void aWarningNamesASizeInWords() throws IOException {
    String model =
        SHOP.replace("rating = 0.02 MW", "rating = 0 kW .. 20 kW") + "require lpsp <= 0 %";
    Run run = Models.written(folder, model).optimize();
    assertThat(page(run)).contains("Warning: Roof rating lies on the upper bound");
    assertThat(words(run.summary())).contains("designs to minimize net present cost.");
  }

  private String page(Run run) throws IOException {
    run.writeTo(folder);
    return words(
        Files.readString(folder.resolve(Run.REPORT_FILE))
            .replaceAll("(?s)<(script|style|data)\\b.*?</\\1>|<[^>]*>", " "));
  }

  private static String words(String text) {
    return text.replaceAll("[\\s\u00a0]+", " ");
  }
}
