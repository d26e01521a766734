package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import mgrid.api.CompiledModel;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What can be checked in the papers without their unpublished weather. Designs and prices are the
 * papers'. Each test says whether its expected figure is printed there, or recomputed from them.
 */
class PapersTest {
  private static final double CENT = 0.005;

  /** Recomputed. The paper prints 16.339 and 20.5154 M, which hold parts that it gives no price. */
  @ParameterizedTest
  @CsvSource({"19, 1533, 4798, 349, 15780955.94", "29, 2620, 7446, 0, 20223833.73"})
  void hassanzadehFardsEquipment(int turbines, int panels, int batteries, int cells, double cost) {
    CaseResult result =
        Models.at(Models.example("two-tiers"), turbines, panels, batteries, cells, 500);
    assertThat(Models.sum(result, "Turbines.npc", "Array.npc", "Bank.npc", "Cell.npc"))
        .isCloseTo(cost, within(CENT));
  }

  /** Recomputed from the energy shed in its table 2. The paper's two totals differ by 25,000. */
  @Test
  void hassanzadehFardsPenalties(@TempDir Path folder) {
    CaseResult result =
        Models.at(
            Models.written(
                folder,
                """
        project { lifetime = 20 yr discount_rate = 8 % }
        load Village {
          demand = 1676.2166 kWh / 8760 h
          tier Uninterruptible { share = 337.2166 / 1676.2166 penalty = 5.6 USD/kWh }
          tier Interruptible { share = 1339 / 1676.2166 penalty = 0.56 USD/kWh }
        }
        """));
    assertThat(result.metrics().get("npc")).isCloseTo(25_902.76, within(CENT));
  }

  /** The paper's own figure. */
  @Test
  void aFuelCellTakes048CubicMetresOfGasForEachKilowattHour() {
    CaseResult result =
        Models.at(Models.example("grid-ultracapacitor"), 764, 2, 332, 1150, 100, 500);
    assertThat(result.metrics().get("Reformer.fuel_used") / result.metrics().get("Cell.output"))
        .isCloseTo(0.48, within(0.0005));
  }

  /** Recomputed by equation 35 for 100 kW from the grid, with 4 / 3 where the paper has 1.33. */
  @Test
  void theUltracapacitorRule() {
    CompiledModel model = Models.example("grid-ultracapacitor", "Village.noise=0", "Array.noise=0");
    CaseResult result = Models.at(model, 0, 0, 0, 222, 100, 0);
    assertThat(result.metrics().get("Capacitors.required_capacity"))
        .isCloseTo(2 * 4.0 / 3 * 100 * 3 / 3600, within(1e-12));
    assertThat(result.requirements().get(1).met()).isFalse();
    assertThat(Models.at(model, 0, 0, 0, 223, 100, 0).requirements().get(1).met()).isTrue();
  }

  /** Recomputed for the designs of its table 4. The paper prints totals of 2.47 and 2.69 M. */
  @Test
  void nowdehsEquipment() {
    CompiledModel model = Models.example("hydrogen");
    String[] parts = {
      "Array.npc", "Turbines.npc", "Stack.npc", "Tank.npc", "Cell.npc", "Inverter.npc"
    };
    CaseResult ideal = Models.at(model, 35.80, 245, 7, 102.6, 126.7, 39.59, 47.10);
    CaseResult real = Models.at(model, 33.11, 224, 8, 119.5, 143.6, 43.50, 45.83);
    assertThat(Models.sum(ideal, parts)).isCloseTo(2_759_657.30, within(CENT));
    assertThat(Models.sum(real, parts)).isCloseTo(2_726_513.68, within(CENT));
  }

  /** Recomputed. The paper prints 1,866,800, then 3,282, 2,893, 2,337 and 2,044 thousand. */
  @ParameterizedTest
  @CsvSource({
    "1751, 141, 1867325",
    "1649, 1979, 3281675",
    "1255, 1986, 2893450",
    "838, 1816, 2336200",
    "445, 1938, 2043850"
  })
  void manjilsHydroDesigns(double hydro, double storage, double investment) {
    assertThat(Models.at(Models.example("manjil"), hydro, storage).metrics().get("initial_capital"))
        .isCloseTo(investment, within(CENT));
  }

  /** Recomputed. The paper prints 1,858,900. */
  @Test
  void manjilsDieselDesign() {
    CompiledModel model = Models.example("manjil", "Genset.rating=1749 kW", "Tank.capacity=649 m3");
    assertThat(Models.at(model, 0, 164).metrics().get("initial_capital"))
        .isCloseTo(1_859_000, within(CENT));
  }

  /** The paper's own figure. */
  @ParameterizedTest
  @CsvSource({"21.05, true", "20.95, false"})
  void manjilsTurbineNeeds21CubicMetresASecond(double flow, boolean enough, @TempDir Path folder) {
    CaseResult result =
        Models.at(
            Models.written(
                folder,
                """
        project { lifetime = 1 yr discount_rate = 0 horizon = 24 h }
        load Town { demand = 1751 kW }
        hydro Dam { rating = 1751 kW head = 8.5 m efficiency = 1 inflow = %s m3/s }
        """
                    .formatted(flow)));
    assertThat(result.metrics().get("loee") == 0).isEqualTo(enough);
  }
}
