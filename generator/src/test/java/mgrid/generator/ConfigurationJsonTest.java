package mgrid.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.dsl.source.Source;
import mgrid.runtime.config.ConfigurationJson;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.result.Result;
import mgrid.runtime.study.RunOptions;
import mgrid.runtime.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The stored form of a configuration. It is tested here, where models can be compiled. */
class ConfigurationJsonTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(ConfigurationJson.class.getResourceAsStream("configuration.schema.json"));

  private static final Path FORMAT_1 = Samples.resource("format-1.json");

  @TempDir Path folder;

  static Stream<String> models() {
    return Stream.of(
        Samples.everything(),
        Samples.START
            + """
            site { wind = synthetic_wind([5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5] m/s) }
            wind Turbine { rating = 5 kW  curve = file("curve.csv") }
            minimize npc * lole * peak
            require 1 / lole > 1 yr/h
            """,
        """
        microgrid Billed
        project { lifetime = 20 yr  discount_rate = 5 %  horizon = 2 day }
        load Site { demand = file("load.csv") }
        tariff Rate { source = file("rate.json")  price = blocks([1, 2] USD/kWh, up_to = [9] kWh) }
        grid Mains { rating = 9 kW  tariff = Rate }
        """,
        """
        microgrid Years
        project { lifetime = 20 yr  discount_rate = 5 %  horizon = 2 day }
        load Site { demand = file("years.csv", year = all)  growth = 2 % }
        grid Mains { rating = 9 kW  buy_price = 1 USD/kWh }
        baseline Today { Mains.rating = 1 kW .. 5 kW  require in_year(lpsp, 3) <= 1 % }
        require average(lpsp) <= 1 %
        """,
        """
        microgrid Feeder
        project { lifetime = 20 yr  discount_rate = 5 %  horizon = 1 day }
        network Net { source = baran_wu()  buy_price = 0.1 USD/kWh }
        plant P { node = 2 .. 33  pv Array { rating = 9 kW  profile = 20 % }  dispatch {} }
        """);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("models")
  void fitsTheSchemaAndReadsBackTheSame(String model) {
    AtomicFiles.write(
        folder.resolve("curve.csv"), "speed (m/s),power (kW)\n3,0\n8,2\n12,5\n25,5\n");
    AtomicFiles.write(
        folder.resolve("load.csv"), "date,Load (kW)\n2024-01-01,4\n2024-01-02,5\n2024-01-03,6\n");
    AtomicFiles.write(
        folder.resolve("rate.json"),
        "{\"energyratestructure\": [[{\"rate\": 0.1}]], \"dgrules\": \"Net Metering\"}");
    AtomicFiles.write(
        folder.resolve("years.csv"),
        LocalDate.of(2022, 1, 1)
            .datesUntil(LocalDate.of(2024, 1, 1))
            .map(day -> day + "," + day.getYear() % 10)
            .collect(Collectors.joining("\n", "date,Load (kW)\n", "\n")));
    Source source = Source.ofFile(folder.resolve("model.mgrid"), model);
    RuntimeConfiguration compiled =
        Samples.configuration(ModelCompiler.compileText(source, List.of()));
    String json = ConfigurationJson.write(compiled);

    RuntimeConfiguration read = read(json);

    assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
    assertThat(read.cases()).isEqualTo(compiled.cases());
    assertThat(read.data()).usingRecursiveComparison().isEqualTo(compiled.data());
    assertThat(ConfigurationJson.write(read)).isEqualTo(json);
    assertThat(
            ConfigurationJson.write(
                Samples.configuration(ModelCompiler.compileText(source, List.of()))))
        .isEqualTo(json);
  }

  @Test
  void theSchemaRefusesAnotherShape() throws IOException {
    assertThat(
            SCHEMA.validate(
                Files.readString(FORMAT_1).replace("\"multiply\"", "\"times\""), InputFormat.JSON))
        .isNotEmpty();
  }

  /** 2, 4 and 6 kW for three hours stand for 35,040 kWh a year; at 0.5 USD for ten years. */
  @Test
  void aFileOfTheFirstFormatStillRuns() {
    Result result =
        Study.evaluate(
            ConfigurationJson.read(FORMAT_1),
            name -> Map.of("Genset.rating", 6.0),
            RunOptions.defaults(),
            progress -> {});

    assertThat(result.cases().get(0).metrics().get("npc"))
        .isCloseTo(35_040 * 0.5 * 10 + 600, within(1e-6));
  }

  @Test
  void layoutAndTheOrderOfKeysDoNotCount() throws IOException {
    ObjectMapper sorting =
        new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    String sorted = sorting.writeValueAsString(sorting.readValue(FORMAT_1.toFile(), Object.class));

    assertThat(read("\uFEFF" + sorted.replace(".0,", ",")).cases())
        .isEqualTo(ConfigurationJson.read(FORMAT_1).cases());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "format": 1      | "format": 2      | newer-configuration
      "format": 1      | "format": "one"  | damaged-configuration
      "checksum"       | "sum"            | damaged-configuration
      "high": 10.0     | "high": 20.0     | edited-configuration
      "cases": [       | "cases":         | damaged-configuration
      """)
  void refusesAChangedFileWithACure(String text, String changed, String code) throws IOException {
    String json = Files.readString(FORMAT_1).replace(text, changed);

    Problem problem = catchThrowableOfType(BadInputException.class, () -> read(json)).problem();

    assertThat(problem.code()).isEqualTo(code);
    assertThat(problem.cure()).contains("compile the model again");
  }

  @Test
  void aDamagedByteIsRefusedOrChangesNothing() throws IOException {
    Random random = new Random(1);
    String sound = ConfigurationJson.write(ConfigurationJson.read(FORMAT_1));
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = Files.readAllBytes(FORMAT_1);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      Path file =
          Files.write(
              folder.resolve("damaged.json"),
              trial % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      try {
        assertThat(ConfigurationJson.write(ConfigurationJson.read(file))).isEqualTo(sound);
      } catch (BadInputException expected) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(400);
  }

  private RuntimeConfiguration read(String json) {
    Path file = folder.resolve("configuration.json");
    AtomicFiles.write(file, json);
    return ConfigurationJson.read(file);
  }
}
