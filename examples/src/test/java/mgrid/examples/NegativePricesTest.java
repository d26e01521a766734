package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A surplus is spilled where exporting it would cost money. */
class NegativePricesTest {
  private static final String DAY =
      "project { lifetime = 1 yr  discount_rate = 0 %  horizon = 24 h }\n";

  @TempDir Path folder;

  /** Each day buys 200 kWh at 0.20, and sells 100 kWh at 0.05 in each of two hours. */
  @Test
  void aGridExportsOnlyInTheHoursThatPay() {
    Map<String, Double> metrics =
        Models.at(
                Models.written(
                    folder,
                    DAY
                        + """
        load Site { demand = 10 kW }
        pv Roof { rating = 110 kW  profile = time_of_use([0, 1, 0], from = [0, 10, 14] h) }
        grid Mains {
          rating = 200 kW
          buy_price = 0.2 USD/kWh
          sell_price = time_of_use([0.05, -0.10, 0.05] USD/kWh, from = [0, 11, 13] h)
        }
        """))
            .metrics();
    assertThat(metrics.get("npc")).isCloseTo(10_950, within(1e-6));
    assertThat(metrics.get("spilled")).isCloseTo(200 * 365, within(1e-6));
  }

  /** The feeder has 3715 kW, of which the plants' own nodes take 100 and 90 kW. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.05, 0, 5810",
    "0.1, -0.05, 0, 3525",
    "0.1, -0.05, 0.06, 5810",
    "-0.1, -0.1, 0, 0"
  })
  void plantsExportOnlyWhatDoesNotCostMoney(
      double buy, double sell, double feedIn, double exportedKw) {
    CaseResult result =
        Models.at(
            Models.written(
                folder,
                DAY
                    + """
        network Feeder {
          source = baran_wu()
          buy_price = %s USD/kWh  sell_price = %s USD/kWh  feed_in_price = %s USD/kWh
        }
        plant First { node = 2  pv Array { rating = 3 MW  profile = 100 %% } }
        plant Second { node = 3  pv Array { rating = 3 MW  profile = 100 %% } }
        """
                        .formatted(buy, sell, feedIn)));
    assertThat(Models.sum(result, "First.exported", "Second.exported"))
        .isCloseTo(exportedKw * 8760, within(1e-3));
    assertThat(result.metrics().get("Feeder.exported") > 0).isEqualTo(exportedKw > 3525);
  }
}
