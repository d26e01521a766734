package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.runtime.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Four saved runs of NREL's REopt, written as ordinary models. */
class ReoptSizingTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static JsonNode json(String name, String file) throws IOException {
    return JSON.readTree(Models.shared("data/business/sizing/" + name + "/" + file).toFile());
  }

  private static void assertReaches(JsonNode published, CompiledModel model) {
    CaseResult result = model.optimize().result().cases().get(0);
    assertThat(result.feasible()).isTrue();
    assertThat(result.metrics().get("npc"))
        .isCloseTo(published.get("lcc").asDouble(), withinPercentage(0.05));
    assertThat(result.search().orElseThrow().gap().orElseThrow()).isLessThan(0.001);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hospital-battery", "hospital-outage-week", "hospital-wind-battery"})
  void hospitals(String name) throws IOException {
    JsonNode published = json(name, "expected.json");
    assertReaches(
        published,
        Mgrid.load(Models.EXAMPLES.resolveSibling("benchmarks/reopt/" + name + ".mgrid")));
  }

  /** REopt ignores the record's old ratchet field, and its month has 30.4375 days. */
  @Test
  void retailRoof() throws IOException {
    JSON.writeValue(
        folder.resolve("rate.json").toFile(), json("retail-pv", "case.json").get("tariff"));
    Files.copy(
        Models.shared("data/business/sizing/retail-pv/series.csv"), folder.resolve("shop.csv"));
    assertReaches(
        json("retail-pv", "expected.json"),
        Models.written(
            folder,
            """
        dispatch { strategy = optimal }
        project { lifetime = 20 yr  nominal_discount_rate = 5.64 %  inflation = 2.5 %  tax_rate = 40 %  salvage = none  calendar = 2017 }
        load Shop { demand = file("shop.csv", column = "load_kw", unit = kW) }
        tariff Rate { source = file("rate.json")  escalation = 2.6 %  ratchet = 0  fixed_charge = 30.4375 * 45.08771 USD/month }
        grid Mains { rating = 1 MW  tariff = Rate }
        pv Array {
          rating = 0 kW .. 1000 kW  profile = file("shop.csv", column = "production_factor")  derating = 0.9585147976
          capital = 1592 USD/kW  maintenance = 17 USD/kW/yr  tax_credit = 30 %  depreciation = macrs5  bonus_depreciation = 80 %
        }
        """));
  }
}
