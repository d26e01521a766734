package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.api.CompiledModel;
import mgrid.api.InspectedFile;
import mgrid.api.InvalidModelException;
import mgrid.api.Mgrid;
import mgrid.runtime.config.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up URDB records, from the file to the bill, the stored configuration and the inspection. */
class TariffRecordTest {
  private static final String OFF_PEAK = Collections.nCopies(24, 0).toString();
  private static final String EVENINGS =
      IntStream.range(0, 24).mapToObj(hour -> hour >= 17 && hour < 21 ? 1 : 0).toList().toString();

  /** 0.10, and 0.30 on weekday evenings. */
  private static final String ENERGY =
      """
      "energyratestructure": [[{"rate": 0.08, "adj": 0.02}], [{"rate": "0.30"}]],
      "energyweekdayschedule": %s, "energyweekendschedule": %s
      """
          .formatted(Collections.nCopies(12, EVENINGS), Collections.nCopies(12, OFF_PEAK));

  private static final double ENERGY_BILL = 8760 + 261 * 40 * 0.2;

  @TempDir Path folder;

  private Path write(String json) throws IOException {
    return Files.writeString(folder.resolve("rate.json"), json);
  }

  private CompiledModel model(String written, String demand) {
    return Models.written(
        folder,
        """
        project { lifetime = 1 yr  discount_rate = 0 %% }
        tariff Rate { source = file("rate.json")  %s }
        grid Mains { rating = 1 MW  tariff = Rate }
        load Site { demand = %s }
        """
            .formatted(written, demand));
  }

  private static double bill(CompiledModel model) {
    return Models.at(model).metrics().get("Mains.bill");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "fixedchargefirstmeter": 120, "fixedchargeunits": "$/year"                 |                           | 120
      "fixedmonthlycharge": 10                                                   | fixed_charge = 1 USD/day  | 365
      "flatdemandstructure": [[{"rate": 0.5}]], "flatdemandunit": "kW daily"     |                           | 1825
      "flatdemandstructure": [[{"rate": 7.45699872}]], "flatdemandunit": "hp"    |                           | 1200
      "flatdemandstructure": [[{"rate": 9}]]                                     | demand_charge = 1 USD/kW  | 120
      "mincharge": 11848, "minchargeunits": "$/year", "demandwindow": null       |                           | 1000
      """)
  void billsEachFieldOrWhatIsWrittenInItsPlace(String fields, String written, double beyondEnergy)
      throws IOException {
    write("{\"items\": [{" + ENERGY + ", " + fields + "}]}");
    CompiledModel model = model(Objects.toString(written, ""), "10 kW");
    assertThat(bill(model)).isCloseTo(ENERGY_BILL + beyondEnergy, within(1e-6));
    assertThat(Models.warnings(model)).isEmpty();
  }

  /** From July 2023 to June 2024 there are 260 weekdays, and 29 February is one of them. */
  @Test
  void aStoredConfigurationKeepsTheRecordAndTheLoadsDays() throws IOException {
    write("{" + ENERGY + "}");
    LocalDateTime july = LocalDateTime.of(2023, 7, 1, 0, 0);
    Files.writeString(
        folder.resolve("load.csv"),
        IntStream.range(0, 366 * 24)
            .mapToObj(hour -> july.plusHours(hour) + ",10\n")
            .collect(Collectors.joining("", "time,Load (kW)\n", "")));
    CompiledModel model =
        model("demand_charge = blocks([0, 1] USD/kW, up_to = [9] kW)", "file(\"load.csv\")");
    assertThat(model.configuration().inputs()).extracting(InputFile::path).contains("rate.json");
    Path stored = model.writeTo(folder);
    Files.delete(folder.resolve("rate.json"));
    assertThat(bill(Mgrid.load(stored))).isCloseTo(8760 + 259 * 40 * 0.2 + 12, within(1e-6));
  }

  @Test
  void anAdjustmentWithNoRateIsPointedOut() throws IOException {
    write("{\"energyratestructure\": [[{\"rate\": null, \"adj\": 0.01}]]}");
    assertThat(Models.warnings(model("", "10 kW")))
        .singleElement()
        .asString()
        .contains("[0][0].rate is missing", "only its adj");
  }

  @Test
  void inspectionShowsASchedule() throws IOException {
    assertThat(
            InspectedFile.of(write("\uFEFF{" + ENERGY + "}"), Map.of())
                .text()
                .replaceAll(" +", " "))
        .contains("0 Jan-Dec 0-17, 21-24 h 0-24 h 0.1\n", "1 Jan-Dec 17-21 h 0.3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"items": []}                                                           | has 0 records
      {"name": "Lighting"}                                                    | energyratestructure is missing
      {"energyratestructure": [[{"rate": 1}]],                                | line 1: this is not valid JSON
      {"energyratestructure": [[{"rate": "dear"}]]}                           | [0][0].rate is "dear"
      {"energyratestructure": [[{"rate": 1e999}]]}                            | [0][0].rate is
      {"energyratestructure": [[{"rate": 1}, {"rate": 2}]]}                   | [0][0].max is missing
      {"energyratestructure": [[{"rate": 1}], [{"rate": 2}]]}                 | energyweekdayschedule is missing
      {"energyratestructure": [[{"rate": 1}]], "energyweekdayschedule": [[0]]} | energyweekdayschedule has 1 value
      {"energyratestructure": [[{"rate": 1, "max": 5, "unit": "therm"}, {"rate": 2}]]} | [0][0].unit is "therm"
      {"energyratestructure": [[{"rate": 1}]], "flatdemandstructure": [[{"rate": -1}]]} | negative demand charge
      """)
  void aFaultNamesItsField(String json, String cause) throws IOException {
    write(json);
    assertThatThrownBy(() -> model("", "10 kW"))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContainingAll("rate.json", cause);
  }
}
