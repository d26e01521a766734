package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.api.InspectedFile;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.inspect.Inspection;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.MonthlyBill;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bills of SAM and REopt on real tariffs. docs/tariffs.md explains each departure. */
class ReferenceBillsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, String> METERING =
      Map.of(
          "net_metering_kwh",
          "net_metering",
          "net_metering_dollars",
          "net_credit",
          "net_billing",
          "net_billing",
          "buy_all_sell_all",
          "buy_all");
  private static final Map<String, ToDoubleFunction<MonthlyBill>> CHARGES =
      Map.of(
          "energy",
          bill -> bill.energy() + bill.exportCredit(),
          "flat_demand",
          MonthlyBill::demand,
          "tou_demand",
          MonthlyBill::periodDemand,
          "fixed",
          MonthlyBill::fixed,
          "minimum",
          MonthlyBill::minimum,
          "true_up",
          MonthlyBill::trueUp,
          "total",
          MonthlyBill::total);
  private static final String SITE =
      """
      project { lifetime = 1 yr  discount_rate = 0 % }
      load Site { demand = 0 kW }
      pv Array { rating = 10 MW  profile = 0 }
      tariff Rate { source = file("0.json") }
      grid Mains { rating = 10 MW  tariff = Rate }
      """;

  @TempDir Path folder;

  private static Path data(String name) {
    return Models.shared("data/business/tariffs/" + name);
  }

  private static String column(String name) {
    return "file(\"series.csv\", column = \"" + name + "\", unit = kW)";
  }

  private static double yearly(CaseResult result, String charge) {
    return result.bills().stream().mapToDouble(CHARGES.get(charge)).sum();
  }

  /** All the bills are cases of one model, so the series are read once. */
  private List<CaseResult> bill(List<String> scenarios) throws IOException {
    Files.copy(data("series.csv"), folder.resolve("series.csv"));
    StringBuilder model = new StringBuilder(SITE);
    for (int i = 0; i < scenarios.size(); i++) {
      model.append(
          "scenario Bill%d { Rate.source = file(\"%d.json\")\n%s }\n"
              .formatted(i, i, scenarios.get(i)));
    }
    return Models.written(folder, model.toString())
        .simulate()
        .result()
        .cases()
        .subList(1, scenarios.size() + 1);
  }

  @TestFactory
  Stream<DynamicTest> computedBySam() throws IOException {
    List<String[]> lines =
        Files.readAllLines(data("expected-sam.csv")).stream().map(line -> line.split(",")).toList();
    List<String> header = List.of(lines.get(0));
    List<String[]> rows = lines.subList(1, lines.size());
    List<String> scenarios = new ArrayList<>();
    for (String[] row : rows) {
      Files.copy(data("urdb/" + row[0] + ".json"), folder.resolve(scenarios.size() + ".json"));
      String metering = METERING.get(row[4]);
      scenarios.add(
          "project.calendar = 2018  Rate.ratchet = 0  Site.demand = %s  Array.profile = %s * max(%s, 0 kW) / 10 MW  Rate.metering = %s  Rate.%s = 0.03 USD/kWh"
              .formatted(
                  column(row[1]),
                  row[3],
                  column(row[2]),
                  metering,
                  metering.equals("net_metering") ? "true_up_price" : "sell_price"));
    }
    List<CaseResult> results = bill(scenarios);
    assertThat(results).hasSize(60);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    String.join(" ", List.of(rows.get(i)).subList(0, 5)),
                    () -> agreesWithSam(results.get(i), rows.get(i), header)));
  }

  /** To the cent, which is all that the file holds. */
  private static void agreesWithSam(CaseResult result, String[] row, List<String> header) {
    ToDoubleFunction<String> expected = name -> Double.parseDouble(row[header.indexOf(name)]);
    for (String charge : CHARGES.keySet()) {
      assertThat(yearly(result, charge))
          .as(charge)
          .isCloseTo(expected.applyAsDouble(charge), within(0.01));
    }
    assertThat(result.metrics().get("Mains.bill"))
        .isCloseTo(expected.applyAsDouble("total"), within(0.01));
    assertThat(result.bills()).hasSize(12);
    for (MonthlyBill bill : result.bills()) {
      // SAM spreads a daily fixed charge evenly over the months.
      double asSam = bill.total() - bill.fixed() + yearly(result, "fixed") / 12;
      assertThat(asSam)
          .as("month " + bill.month())
          .isCloseTo(expected.applyAsDouble("m" + bill.month()), within(0.01));
    }
  }

  @TestFactory
  Stream<DynamicTest> published() throws IOException {
    List<JsonNode> cases =
        JSON.readTree(data("expected-published.json").toFile()).valueStream().toList();
    List<String> scenarios = new ArrayList<>();
    for (JsonNode each : cases) {
      scenarios.add(scenario(each, scenarios.size()));
    }
    List<CaseResult> results = bill(scenarios);
    assertThat(results).hasSize(18);
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    i + " " + cases.get(i).get("tariff").asText(),
                    () -> agreesWithPublished(results.get(i), cases.get(i))));
  }

  private static void agreesWithPublished(CaseResult result, JsonNode published) {
    published
        .get("expected")
        .forEachEntry(
            (charge, expected) ->
                assertThat(yearly(result, charge))
                    .as(charge)
                    .isCloseTo(expected.asDouble(), within(published.get("tolerance").asDouble())));
  }

  private String scenario(JsonNode published, int index) throws IOException {
    ObjectNode record =
        (ObjectNode)
            JSON.readTree(data("urdb/" + published.get("tariff").asText() + ".json").toFile());
    published.path("add_fields").forEachEntry(record::set);
    if (published.has("sell_fraction")) {
      record
          .get("energyratestructure")
          .forEach(
              tiers -> tiers.forEach(tier -> ((ObjectNode) tier).set("sell", tier.get("rate"))));
    }
    JSON.writeValue(folder.resolve(index + ".json").toFile(), record);
    String load =
        published.get("load").isTextual()
            ? column(published.get("load").asText())
            : madeLoad(published, index);
    String settings = "project.calendar = " + published.get("year") + "  Site.demand = " + load;
    if (!published.has("pv")) {
      return settings;
    }
    // An inverter's draw at night is load.
    String pv = column(published.get("pv").asText());
    return settings
        + " - min(%s, 0 kW)  Array.profile = max(%s, 0 kW) / 10 MW  Rate.metering = %s  Rate.true_up_price = %s USD/kWh"
            .formatted(
                pv,
                pv,
                METERING.get(published.get("metering").asText()),
                published.path("true_up").asDouble());
  }

  /**
   * REopt counts the hours of a leap year through 29 February, so the load is written with its
   * dates.
   */
  private String madeLoad(JsonNode published, int index) throws IOException {
    JsonNode load = published.get("load");
    LocalDateTime newYear = LocalDateTime.of(published.get("year").asInt(), 1, 1, 0, 0);
    Files.writeString(
        folder.resolve(index + ".csv"),
        IntStream.range(0, 24 * newYear.toLocalDate().lengthOfYear())
            .mapToObj(
                hour ->
                    newYear.plusHours(hour)
                        + ","
                        + load.path("hours")
                            .path(String.valueOf(hour + 1))
                            .asDouble(load.get("base").asDouble()))
            .collect(Collectors.joining("\n", "time,Load (kW)\n", "\n")));
    return "file(\"" + index + ".csv\")";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bad-no-rate        | energyratestructure[0][0].rate is missing
      bad-max-zero       | energyratestructure[1][1].max is "0"
      bad-unknown-period | names period 1, but energyratestructure has 1 period
      """)
  void aFaultyRecordIsRefusedByItsField(String name, String cause) {
    assertThatThrownBy(() -> InspectedFile.of(data("urdb/" + name + ".json"), Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pge-e20-2020        |
      fpl-gsld1           |
      fpl-rs1             | "minmonthlycharge'"
      peco-ht             | demandattrs coincidentratestructure
      wallingford-primary | demandratchetpercentage demandreactivepowercharge
      """)
  void whatIsNotBilledAsItStandsIsNamed(String name, String fields) {
    Inspection record = InspectedFile.of(data("urdb/" + name + ".json"), Map.of()).inspection();
    assertThat(
            record.problems().stream()
                .map(problem -> problem.cause().replaceFirst(".*\\.json: (\\S+) .*", "$1")))
        .containsExactly(fields == null ? new String[0] : fields.split(" "));
  }
}
