package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A grid whose figures the horizon or a series would misstate is warned of. */
class GridWarningsTest {
  @TempDir Path folder;

  private List<String> warnings(String project, String grid) {
    return Models.warnings(
        Models.written(
            folder,
            """
        project { lifetime = 1 yr  discount_rate = 0 %%  %s }
        load Site { demand = 10 kW  penalty = 5 USD/kWh }
        grid Mains { rating = 200 kW  buy_price = 0.1 USD/kWh  %s }
        """
                .formatted(project, grid)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      horizon = 24 h  | outage Cut { duration = 6 h }                  | takes 6 h of a year, but counts as 2190 h
      horizon = 24 h  | outage Cut { duration = 6 h  start = "07-01" } | takes 6 h of a year, but counts as 0 h
      horizon = 24 h  | demand_charge = 5 USD/kW                       | the horizon of 24 h stands for the whole year
      start = "07-15" | demand_charge = 5 USD/kW                       | cuts July in two
      salvage = none  | demand_charge = 5 USD/kW + time_of_use([0, 15, 0] USD/kW, from = [0, 17, 21] h) | write a tariff
      """)
  void namesTheCause(String project, String grid, String cause) {
    assertThat(warnings(project, grid)).singleElement().asString().contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      horizon = 24 h  | outage Cut { duration = 6 h  every = 1 day }
      start = "07-01" | outage Cut { duration = 6 h }  demand_charge = 5 USD/kW
      salvage = none  | demand_charge = time_of_use([0, 15, 0] USD/kW, from = [0, 17, 21] h)
      salvage = none  | demand_charge = monthly([5, 5, 5, 5, 5, 9, 9, 9, 5, 5, 5, 5] USD/kW)
      """)
  void saysNothingWhereTheFigureIsRight(String project, String grid) {
    assertThat(warnings(project, grid)).isEmpty();
  }
}
