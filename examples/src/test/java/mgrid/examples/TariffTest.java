package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mgrid.api.CompiledModel;
import mgrid.api.InvalidModelException;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.MonthlyBill;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Written tariffs, with bills worked out by hand. The year has 261 weekdays. */
class TariffTest {
  private static final String FLAT = "load Site { demand = 10 kW }\n";

  /** 40 kW from 10 to 14 h: with the flat load, each day imports 200 kWh and exports 120 kWh. */
  private static final String ROOF =
      "pv Roof { rating = 40 kW  profile = time_of_use([0, 1, 0], from = [0, 10, 14] h) }\n";

  private static final String BANK =
      """
      battery Bank {
        capacity = %s  lifetime = 1 yr  charge_efficiency = 100 %%  %s
      }
      """;

  @TempDir Path folder;

  private CompiledModel model(String project, String tariff, String grid, String parts) {
    return Models.written(
        folder,
        """
        project { lifetime = 1 yr  discount_rate = 0 %%  %s }
        tariff Rate { %s }
        grid Mains { tariff = Rate  %s }
        %s
        """
            .formatted(
                project, tariff, grid.contains("rating") ? grid : "rating = 1 MW  " + grid, parts));
  }

  private CaseResult run(String tariff, String parts) {
    return Models.at(model("", tariff, "", parts));
  }

  private static void has(CaseResult result, String metric, double expected) {
    assertThat(result.metrics().get(metric))
        .as(metric)
        .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
  }

  /** June to September has 86 weekdays in a year that starts on a Monday. */
  @Test
  void billsBlocksPeriodsAndStackedDemandCharges() {
    CaseResult result =
        run(
            """
        price = blocks([0.10, 0.14] USD/kWh, up_to = [1000] kWh)
        demand_charge = 18 USD/kW
        fixed_charge = 350 USD/month
        period Peak { from = 16 h  to = 21 h  days = weekdays  months = [6, 7, 8, 9]  price = 0.19 USD/kWh  demand_charge = 22 USD/kW }
        """,
            FLAT);
    // Peak hours take their share of the cheap block with them: 21, 22, 23 and 20 weekdays.
    double peakShares = 5 * (21 / 720.0 + 22 / 744.0 + 23 / 744.0 + 20 / 720.0);
    double energy = 0.14 * 87_600 + 0.05 * 86 * 50 - 0.04 * 1000 * (12 - peakShares);
    has(result, "Mains.energy_charges", energy);
    has(result, "Mains.demand_charges", 12 * 180 + 4 * 220);
    has(result, "Mains.fixed_charges", 4200);
    has(result, "npc", energy + 3040 + 4200);
    assertThat(result.bills().stream().mapToDouble(MonthlyBill::total).sum())
        .isCloseTo(energy + 7240, within(1e-6));
  }

  @Test
  void eachPeriodPaysForItsOwnPeak() {
    has(
        run(
            "price = 0 USD/kWh  demand_charge = 5 USD/kW  period Evening { from = 17 h  to = 21 h  demand_charge = 15 USD/kW }",
            "load Site { demand = time_of_use([100, 60, 100] kW, from = [0, 17, 21] h) }"),
        "npc",
        16_800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      price = blocks([1, 0] USD/kWh, up_to = [10] kWh/day)                            | 3650
      price = blocks([1, 0] USD/kWh, up_to = [100] kWh/kW)                            | 12000
      price = blocks([1000, 0] USD/MWh, up_to = [2] MWh)                              | 24000
      price = 0 USD/kWh  demand_charge = blocks([0, 3] USD/kW, up_to = [4] kW)        | 216
      price = 0 USD/kWh  demand_charge = 12 USD/kW/yr                                 | 120
      price = 0 USD/kWh  demand_charge = monthly([1,1,1,1,1,1,1,1,1,1,1,9] USD/kW)    | 200
      price = 0 USD/kWh  fixed_charge = 2 USD/day                                     | 730
      price = 0.1 USD/kWh  minimum_charge = 730 USD/month                             | 8858
      price = 0.1 USD/kWh  minimum_charge = 9000 USD/yr                               | 9000
      price = 0 USD/kWh  period Night { from = 22 h  to = 6 h  price = 1 USD/kWh }    | 29200
      price = time_of_use([1, 0] USD/kWh, from = [0, 2] h)  period Free { to = 1 h  price = 0 USD/kWh } | 3650
      """)
  void billsAFlatLoad(String tariff, double bill) {
    has(run(tariff, FLAT), "Mains.bill", bill);
  }

  /** July has 100 kW and the other months 10 kW. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ratchet = 50 %                       | 650
      ratchet = 50 %  ratchet_lookback = 2 | 290
      ratchet = 50 %  ratchet_months = [1] | 210
      """)
  void aRatchetLooksBackRoundTheYear(String ratchet, double bill) {
    has(
        run(
            "price = 0 USD/kWh  demand_charge = 1 USD/kW  " + ratchet,
            "load Site { demand = monthly([10, 10, 10, 10, 10, 10, 100, 10, 10, 10, 10, 10] kW) }"),
        "Mains.bill",
        bill);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      metering = net_billing                           |                      | 40    | 0
      sell_price = 0.05 USD/kWh                        |                      | 34    | 120
      sell_price = 0.05 USD/kWh                        | export_limit = 10 kW | 38    | 40
      sell_price = -0.05 USD/kWh                       |                      | 40    | 0
      metering = net_metering                          |                      | 16    | 120
      metering = net_credit  sell_price = 0.05 USD/kWh |                      | 16    | 120
      metering = buy_all  sell_price = 0.05 USD/kWh    |                      | 40    | 120
      metering = buy_all  sell_price = 0.05 USD/kWh    | export_limit = 0 kW  | 46    | 0
      """)
  void paysForExportsByItsMetering(
      String terms, String grid, double dailyBill, double dailyExport) {
    CaseResult result =
        Models.at(
            model("", "price = 0.2 USD/kWh  " + terms, Objects.toString(grid, ""), FLAT + ROOF));
    has(result, "Mains.bill", 365 * dailyBill);
    has(result, "Mains.exported", 365 * dailyExport);
  }

  /** July and August bank 62 x 240 kWh in a period that September lacks. */
  @Test
  void bankedEnergyOutlivesItsSeason() {
    CaseResult result =
        run(
            "price = 0.1 USD/kWh  metering = net_metering  period Summer { months = [7, 8]  price = 0.3 USD/kWh }",
            FLAT
                + "pv Roof { rating = 20 kW  profile = monthly([0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]) }");
    has(result, "Mains.bill", 0.1 * 240 * (365 - 2 * 62));
  }

  /** December exports 31 x 240 kWh, which the next January does not get back. */
  @ParameterizedTest
  @ValueSource(strings = {"", "start = \"07-15\"", "horizon = 730 day", "time_step = 15 min"})
  void creditsEndWithTheYear(String project) {
    String december =
        FLAT
            + "pv Roof { rating = 20 kW  profile = monthly([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]) }";
    for (String terms : List.of("net_metering  true_up_price", "net_credit  sell_price")) {
      CaseResult result =
          Models.at(
              model(
                  project,
                  "price = 0.1 USD/kWh  metering = " + terms + " = 0.02 USD/kWh",
                  "",
                  december));
      has(result, "Mains.bill", 240 * (0.1 * 334 - 0.02 * 31));
    }
  }

  @Test
  void aShortHorizonPaysTwelveMonthsAndIsWarnedOf() {
    CompiledModel model =
        model(
            "horizon = 24 h",
            "price = blocks([1, 0] USD/kWh, up_to = [100] kWh)  demand_charge = 5 USD/kW  fixed_charge = 350 USD/month",
            "",
            FLAT);
    has(Models.at(model), "Mains.bill", 12 * (100 + 50 + 350));
    assertThat(Models.warnings(model)).singleElement().asString().startsWith("bill-beyond-horizon");
  }

  /** A tenth of the years pay the minimum. Billing the mean energy would give 0.9 x 8760. */
  @Test
  void averagesTheBillsOfOutageStates() {
    has(
        Models.at(
            model(
                "",
                "price = 0.1 USD/kWh  minimum_charge = 100 USD/month",
                "availability = 90 %",
                FLAT + "reliability { method = enumerated }")),
        "Mains.bill",
        0.9 * 8760 + 0.1 * 1200);
  }

  @ParameterizedTest
  @CsvSource({"count = 0, 0", "rating = 0 kW, 0", "count = 3, 4800"})
  void eachConnectionPaysTheFixedChargeAndAllShareTheBlocks(String grid, double bill) {
    has(
        Models.at(
            model(
                "",
                "price = blocks([1, 0] USD/kWh, up_to = [100] kWh)  fixed_charge = 100 USD/month",
                grid,
                FLAT)),
        "Mains.bill",
        bill);
  }

  /** The grid is there in years 2 and 3, which use 175,200 and 350,400 kWh. */
  @Test
  void eachYearHasItsOwnBillOnceTheGridIsInstalled() {
    CaseResult result =
        Models.at(
            Models.written(
                folder,
                """
        project { lifetime = 3 yr  discount_rate = 0 % }
        load Site { demand = 10 kW  growth = 100 % }
        tariff Rate { price = 0.1 USD/kWh  minimum_charge = 20000 USD/yr }
        grid Mains { rating = 1 MW  tariff = Rate  installed_in = 1 yr }
        """));
    has(result, "npc", 20_000 + 35_040);
    has(result, "Mains.bill", 55_040 / 3.0);
    assertThat(result.bills().stream().mapToDouble(MonthlyBill::total).sum())
        .isCloseTo(55_040 / 3.0, within(1e-6));
  }

  @Test
  void aBatteryFollowsThePeriodsPrices() {
    has(
        run(
            "price = 0.1 USD/kWh  period Peak { from = 17 h  to = 21 h  price = 0.4 USD/kWh }",
            FLAT
                + BANK.formatted(
                    "40 kWh", "charge_below = 0.1 USD/kWh  discharge_above = 0.3 USD/kWh")),
        "Mains.bill",
        8760);
  }

  /** With nothing generated, nothing is sold, though a kWh sells for ten times its price. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "net_billing  sell_price",
        "net_metering  true_up_price",
        "net_credit  sell_price",
        "buy_all  sell_price"
      })
  void aSearchCannotBuyToSell(String terms) {
    String second =
        terms.startsWith("buy_all") ? "" : "grid Second { rating = 0 .. 100 kW  tariff = Rate }\n";
    CaseResult best =
        model(
                "",
                "price = 0.1 USD/kWh  period Peak { from = 12 h  price = 0.2 USD/kWh }  metering = "
                    + terms
                    + " = 1 USD/kWh",
                "",
                FLAT
                    + second
                    + BANK.formatted("0 .. 5000 kWh", "charge_below = 0 .. 0.3 USD/kWh")
                    + "require lpsp <= 0\nsearch auto { population = 16  iterations = 5 }")
            .optimize()
            .result()
            .cases()
            .get(0);
    assertThat(best.metrics().get("npc")).isGreaterThan(0.1 * 87_600 - 1e-3);
    assertThat(best.bills()).isNotEmpty().allMatch(bill -> bill.sold() == 0);
  }

  /** The array makes 160 kWh a day, whatever the battery does with them. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5})
  void underBuyAllABatteryNeitherHidesNorRepeatsASale(double sellPrice) {
    has(
        run(
            "price = 0.2 USD/kWh  metering = buy_all  sell_price = " + sellPrice + " USD/kWh",
            FLAT + ROOF + BANK.formatted("100 kWh", "")),
        "Mains.bill",
        365 * (0.2 * 240 - sellPrice * 160));
  }

  @Test
  void underBuyAllNothingIsSoldInAnOutage() {
    has(
        Models.at(
            model(
                "",
                "price = 0.2 USD/kWh  metering = buy_all  sell_price = 0.5 USD/kWh",
                "outage Noon { at = 10 h  duration = 4 h  every = 1 day }",
                FLAT + ROOF)),
        "Mains.bill",
        365 * 0.2 * 200);
  }

  @Test
  void aGridWithItsOwnPricesHasTheSameBills() {
    String parts = "load Site { demand = ieee_rts(peak = 30 kW) }\n" + ROOF;
    String prices =
        "price = time_of_use([0.1, 0.3] USD/kWh, from = [0, 17] h)  sell_price = 0.04 USD/kWh  demand_charge = 7 USD/kW";
    CaseResult plain =
        Models.at(
            Models.written(
                folder,
                "project { lifetime = 1 yr  discount_rate = 0 % }\n"
                    + parts
                    + "grid Mains { rating = 1 MW  buy_"
                    + prices
                    + " }"));
    assertThat(run(prices, parts).bills())
        .hasSize(12)
        .usingRecursiveComparison()
        .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
        .isEqualTo(plain.bills());
  }

  /** New words never change what a model meant. */
  @Test
  void paramsMayHaveTheNewNames() {
    has(
        Models.at(
            Models.written(
                folder,
                """
        project { lifetime = 1 yr  discount_rate = 0 % }
        param month = 2
        param period = 1 yr
        param tariff = 0.1 USD/kWh
        load Site { demand = month * 5 kW }
        grid Mains { rating = 1 MW  buy_price = tariff  lifetime = period }
        """)),
        "npc",
        8760);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      period Day { to = 20 h  price = 1 USD/kWh }                    |                       | no price at 20:00 on 1 January
      price = 1 USD/kWh                                              | buy_price = 1 USD/kWh | both a tariff and its own buy_price
      price = 0.1 .. 0.2 USD/kWh                                     |                       | cannot be left to the search
      price = blocks([1, 2] USD/kW, up_to = [5] kW)                  |                       | not in the units of an energy price
      price = blocks([1, 2] USD/kWh, up_to = [5, 9] kWh)             |                       | a bound for each block but the last
      price = blocks([1, 2, 3] USD/kWh, up_to = [9, 5] kWh)          |                       | must rise
      price = 1 USD/kWh  metering = buy_all                          |                       | has no sell_price
      price = 1 USD/kWh  period None { from = 3 h  to = 3 h }        |                       | ends when it begins
      price = ieee_rts(peak = 1 kW) * 1 USD/kWh / 1 kW  metering = net_credit |              | nets each price on its own
      price = 1 USD/kWh  demand_charge = time_of_use([1, 2] USD/kW, from = [0, 9] h) |       | changes within a month
      """)
  void refusesWhatCannotBeBilled(String tariff, String grid, String cause) {
    assertThatThrownBy(() -> model("", tariff, Objects.toString(grid, ""), FLAT))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      period Peak { from = 16.5 h  price = 2 USD/kWh }                                      | period-between-steps
      period Peak { from = 16 h  price = 2 USD/kWh }  period July { months = [7]  price = 3 USD/kWh } | periods-overlap
      ratchet = 50 %                                                                        | idle-setting
      true_up_price = 1 USD/kWh                                                             | idle-setting
      """)
  void warnsOfWhatMayNotBeMeant(String terms, String code) {
    assertThat(Models.warnings(model("", "price = 1 USD/kWh  " + terms, "", FLAT)))
        .singleElement()
        .asString()
        .startsWith(code);
  }
}
