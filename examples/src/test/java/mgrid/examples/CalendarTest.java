package mgrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every day of the week in a model comes from one calendar. Expected values count real dates. */
class CalendarTest {
  private static final String YEAR = "project { lifetime = 1 yr  discount_rate = 0 %% %s }\n";
  private static final String OFFICE = "load Office { demand = file(\"office.csv\") }\n";
  private static final String MAINS =
      """
      grid Mains {
        rating = 200 kW
        buy_price = time_of_use([0.30] USD/kWh, days = %s, otherwise = 0.10 USD/kWh)
      }
      """;

  @TempDir Path folder;

  private static boolean works(LocalDate date) {
    return date.getDayOfWeek().getValue() <= 5;
  }

  private static Stream<LocalDate> yearFrom(String first) {
    LocalDate start = LocalDate.parse(first);
    return start.datesUntil(start.plusYears(1));
  }

  /** 100 kW from Monday to Friday, and 10 kW at the weekend. */
  private void writeOffice(String first) throws IOException {
    Files.writeString(
        folder.resolve("office.csv"),
        yearFrom(first)
            .flatMap(
                date ->
                    IntStream.range(0, 24)
                        .mapToObj(
                            hour -> date.atTime(hour, 0) + (works(date) ? ",100\n" : ",10\n")))
            .collect(Collectors.joining("", "date,Load (kW)\n", "")));
  }

  private static double trueBill(String first) {
    return yearFrom(first)
        .filter(date -> !(date.getMonthValue() == 2 && date.getDayOfMonth() == 29))
        .mapToDouble(date -> 24 * (works(date) ? 100 * 0.3 : 10 * 0.1))
        .sum();
  }

  private static double npc(CompiledModel model) {
    return Models.at(model).metrics().get("npc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-01-01",
        "2024-01-01",
        "2022-07-01",
        "2023-07-01",
        "2024-07-01",
        "2024-02-01"
      })
  void pricesFollowADatedLoadThatIsDeclaredAfterThem(String first) throws IOException {
    writeOffice(first);
    CompiledModel model =
        Models.written(folder, YEAR.formatted("") + MAINS.formatted("weekdays") + OFFICE);
    assertThat(npc(model)).isCloseTo(trueBill(first), within(1e-6));
    assertThat(Models.warnings(model)).isEmpty();
  }

  @Test
  void aFirstDayThatNamesTheLoadsNewYearFollowsItThroughALeapYear() throws IOException {
    writeOffice("2024-01-01");
    CompiledModel model =
        Models.written(
            folder, YEAR.formatted("") + OFFICE + MAINS.formatted("weekdays, first_day = monday"));
    assertThat(npc(model)).isCloseTo(190_416, within(1e-6));
    assertThat(Models.warnings(model)).isEmpty();
  }

  @Test
  void anotherFirstDayHoldsAndIsWarnedOf() throws IOException {
    writeOffice("2024-01-01");
    CompiledModel model =
        Models.written(
            folder, YEAR.formatted("") + OFFICE + MAINS.formatted("weekdays, first_day = tuesday"));
    assertThat(npc(model)).isCloseTo(186_960, within(1e-6));
    assertThat(Models.warnings(model))
        .singleElement()
        .asString()
        .contains("weekdays-differ", "remove first_day");
  }

  @Test
  void aWrittenCalendarGoesBeforeTheLoadsAndIsWarnedOf() throws IOException {
    writeOffice("2024-01-01");
    CompiledModel model =
        Models.written(
            folder, YEAR.formatted("calendar = 2017") + OFFICE + MAINS.formatted("weekdays"));
    assertThat(npc(model)).isLessThan(190_000);
    assertThat(Models.warnings(model)).singleElement().asString().contains("remove calendar");
  }

  @Test
  void eachCaseFollowsItsOwnLoad() throws IOException {
    writeOffice("2023-01-01");
    Files.move(folder.resolve("office.csv"), folder.resolve("earlier.csv"));
    writeOffice("2025-01-01");
    CompiledModel model =
        Models.written(
            folder,
            YEAR.formatted("")
                + OFFICE
                + MAINS.formatted("weekdays")
                + "scenario Earlier { Office.demand = file(\"earlier.csv\") }");
    assertThat(
            model.optimize().result().cases().stream()
                .mapToDouble(each -> each.metrics().get("npc"))
                .toArray())
        .containsExactly(
            new double[] {trueBill("2025-01-01"), trueBill("2023-01-01")}, within(1e-6));
    assertThat(Models.warnings(model)).isEmpty();
  }

  /** 2017 has 53 Sundays and 52 Saturdays. 25 December is a Monday, and 1 January a Sunday. */
  @Test
  void holidaysCountAsSundaysInAListOfDays() {
    String project = YEAR.formatted("calendar = 2017  holidays = [\"01-01\", \"12-25\"]");
    String load = "load Flat { demand = 1 kW }\n";
    assertThat(npc(Models.written(folder, project + load + MAINS.formatted("[sunday]"))))
        .isCloseTo(24 * (0.1 * 365 + 0.2 * 54), within(1e-9));
    assertThat(npc(Models.written(folder, project + load + MAINS.formatted("[monday, saturday]"))))
        .isCloseTo(24 * (0.1 * 365 + 0.2 * (51 + 52)), within(1e-9));
  }

  /** 1 March 2024 is a Friday, though the model's year has no 29 February before it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ieee_rts(peak = 100 kW)",
        "synthetic_load(commercial, peak = 100 kW, day_noise = 0, hour_noise = 0)"
      })
  void madeLoadsRestOnTheCalendarsWeekendsAndHolidays(String demand) {
    CompiledModel model =
        Models.written(
            folder,
            YEAR.formatted("calendar = 2024  holidays = [\"03-05\"]")
                + "load Made { demand = "
                + demand
                + " }\ngrid Mains { rating = 1 MW  buy_price = 1 USD/kWh }");
    double[] load = model.configuration().data().series().values().iterator().next();
    assertThat(IntStream.rangeClosed(1, 7).filter(date -> load[(58 + date) * 24 + 10] < 60))
        .containsExactly(2, 3, 5);
  }
}
