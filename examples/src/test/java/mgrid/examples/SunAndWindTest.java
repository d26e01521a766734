package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mgrid.api.CompiledModel;
import mgrid.api.InvalidModelException;
import mgrid.generator.LocatedProblem;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trackers, clipping and losses in whole models. */
class SunAndWindTest {
  private static final String SITE =
      """
      project { lifetime = 10 yr  discount_rate = 0 % }
      site { latitude = 30 deg  weather = synthetic_sun(ghi = [4, 4, 5, 6, 7, 7, 7, 7, 6, 5, 4, 4] kWh/m2/day) }
      load Town { demand = 200 kW  penalty = 0.1 USD/kWh }
      """;

  @TempDir Path folder;

  private CompiledModel array(String properties) {
    return Models.written(folder, SITE + "pv Array { rating = 100 kW  " + properties + " }");
  }

  private static CaseResult best(CompiledModel model) {
    return model.optimize().result().cases().get(0);
  }

  @Test
  void aSearchGivesEachDesignItsOwnTrackerAndInverter() {
    String tracker = "tracking = one_axis  sky = perez  glass = physical  ";
    String price = "  capital = 300 USD/kW / dc_ac_ratio + 40 USD/kW / ground_cover";
    CaseResult found =
        best(
            array(
                tracker
                    + "tilt = 0 deg .. 40 deg  ground_cover = 0.2 .. 0.9  dc_ac_ratio = 1 .. 2"
                    + price));
    assertThat(found.design().get("Array.dc_ac_ratio")).isStrictlyBetween(1.05, 1.95);
    assertThat(found.design().get("Array.ground_cover")).isStrictlyBetween(0.25, 0.85);

    String fixed =
        "tilt = %s deg  ground_cover = %s  dc_ac_ratio = %s"
            .formatted(
                found.design().get("Array.tilt"),
                found.design().get("Array.ground_cover"),
                found.design().get("Array.dc_ac_ratio"));
    assertThat(best(array(tracker + fixed + price)).metrics().get("npc"))
        .isCloseTo(found.metrics().get("npc"), withinPercentage(1e-7));
  }

  @Test
  void anArrayAgesAheadOfItsInverter() throws IOException {
    Files.writeString(folder.resolve("sun.csv"), "poa\n1000\n1000\n");
    CaseResult result =
        best(
            Models.written(
                folder,
                """
                project { lifetime = 4 yr  discount_rate = 0 %  horizon = 2 h }
                site { weather = file("sun.csv", step = 1 h) }
                load Town { demand = 200 kW }
                pv Array { rating = 100 kW  derating = 100 %  dc_ac_ratio = 1.25  degradation = 10 % }
                """));
    // The modules give 100, 90, 81 and 72.9 kW, and the inverter passes 80 kW.
    assertThat(result.years())
        .extracting(year -> Math.round(year.metrics().get("Array.output") / 876))
        .isEqualTo(List.of(800L, 800L, 800L, 729L));
  }

  @Test
  void windLossesApplyToAProfileToo() {
    String turbine = "wind Turbine { rating = 100 kW  profile = 0.5  losses = 12 % }";
    assertThat(best(Models.written(folder, SITE + turbine)).metrics().get("Turbine.output"))
        .isCloseTo(44.0 * 8760, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "dc_ac_ratio = 1 .. 2",
    "ground_cover = 0.2 .. 0.6",
    "max_rotation = 30 deg .. 60 deg"
  })
  void whatASearchCouldHaveForFreeIsPointedOut(String decision) {
    assertThat(array("tracking = one_axis  capital = 900 USD/kW  " + decision).problems())
        .extracting(LocatedProblem::code)
        .containsExactly("free-decision");
  }

  @ParameterizedTest
  @CsvSource({
    "ground_cover = 0.4, ground_cover has no effect with tracking = none",
    "tracking = two_axis  tilt = 9 deg, tilt has no effect with tracking = two_axis",
    "tracking = vertical_axis  azimuth = 9 deg, azimuth has no effect",
    "profile = 0.2  tracking = one_axis, tracking has no effect",
    "profile = 0.2  glass = ashrae, glass has no effect",
    "profile = 0.2  dc_ac_ratio = 1.2, dc_ac_ratio has no effect"
  })
  void whatWouldHaveNoEffectIsRefused(String properties, String cause) {
    assertThatThrownBy(() -> array(properties))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(cause);
  }
}
