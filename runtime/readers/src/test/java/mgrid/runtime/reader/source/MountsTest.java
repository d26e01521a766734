package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.ReferenceFilesTest.number;
import static mgrid.runtime.reader.source.ReferenceFilesTest.references;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.SharedData;
import org.junit.jupiter.api.Test;

/** Trackers, skies, glass and clipping against pvlib. */
class MountsTest {
  private static final Part ARRAY = Part.of(Pv.KIND, "Array").with(Pv.SKY, new Value.Word("perez"));

  private static Part mount(String name) {
    Part axis = ARRAY.with(Pv.TRACKING, new Value.Word("one_axis"));
    return switch (name) {
      case "fixed30" -> ARRAY.with(Pv.TILT, 30);
      case "east90" -> ARRAY.with(Pv.TILT, 90).with(Pv.AZIMUTH, 90);
      case "axis60" -> axis;
      case "axis60_backtrack" -> axis.with(Pv.GROUND_COVER, 0.4);
      case "axis60_tilt20" -> axis.with(Pv.TILT, 20);
      case "vertical_axis30" ->
          ARRAY.with(Pv.TRACKING, new Value.Word("vertical_axis")).with(Pv.TILT, 30);
      case "two_axis" -> ARRAY.with(Pv.TRACKING, new Value.Word("two_axis"));
      default -> throw new IllegalArgumentException(name);
    };
  }

  @Test
  void everyMountIsWithinOnePercentOverAYear() throws IOException {
    Map<String, WeatherRig> sites = new HashMap<>();
    List<Map<String, String>> rows = references("weather/mounts/expected.csv").toList();
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      WeatherRig site =
          sites.computeIfAbsent(
              row.get("file"), file -> WeatherRig.under(SharedData.file("weather/" + file)));
      Part array = mount(row.get("mount"));
      Part physical = array.with(Pv.GLASS, new Value.Word("physical"));
      Part warm = physical.with(Pv.TEMPERATURE_COEFFICIENT, -0.37);
      Map<String, Part> columns =
          Map.of(
              "isotropic", array.with(Pv.SKY, new Value.Word("isotropic")),
              "hdkr", array.with(Pv.SKY, new Value.Word("hdkr")),
              "perez", array,
              "perez_iam_ashrae", array.with(Pv.GLASS, new Value.Word("ashrae")),
              "perez_iam_physical", physical,
              "dc_kwh_per_kw", warm,
              "ac_flat_1_5", warm.with(Pv.DERATING, 0.96).with(Pv.DC_AC_RATIO, 1.5));
      columns.forEach(
          (column, part) -> {
            double derating = part.settings().has(Pv.DC_AC_RATIO) ? 0.96 : 1;
            assertThat(derating * Arrays.stream(site.output(part)).sum())
                .as("%s of %s in %s", column, row.get("mount"), row.get("file"))
                .isCloseTo(number(row, column), withinPercentage(1));
          });
    }
  }

  /** A year's sum would hide a tracker that is wrong in the morning and in the evening alike. */
  @Test
  void singleHoursAgreeToo() throws IOException {
    WeatherRig site = WeatherRig.under(SharedData.file("weather/tmy3-greensboro.csv"));
    Map<String, double[]> years = new HashMap<>();
    assertThat(references("weather/mounts/expected-hours.csv"))
        .hasSize(196)
        .allSatisfy(
            row -> {
              double[] year =
                  years.computeIfAbsent(
                      row.get("mount"),
                      name -> site.output(mount(name).with(Pv.GLASS, new Value.Word("physical"))));
              double incidence = Math.max(Math.cos(Math.toRadians(number(row, "aoi"))), 0);
              double groundView = (1 - Math.cos(Math.toRadians(number(row, "surface_tilt")))) / 2;
              double watts =
                  number(row, "dni") * incidence * number(row, "iam_physical")
                      + number(row, "perez_sky")
                      + 0.2 * number(row, "ghi") * groundView;
              // 1 % of the irradiance at which modules are rated.
              assertThat(1000 * year[(int) number(row, "row") - 1]).isCloseTo(watts, within(10.0));
            });
  }
}
