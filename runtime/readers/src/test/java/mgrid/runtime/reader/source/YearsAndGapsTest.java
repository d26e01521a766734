package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.hours;
import static mgrid.runtime.reader.source.Folder.load;
import static mgrid.runtime.reader.source.Folder.refused;
import static mgrid.runtime.reader.source.Folder.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.Stream;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.function.TimeOfUse;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.problem.Severity;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.time.TimeGrid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows stand for the model's year, and what is done about those that are missing. */
class YearsAndGapsTest {
  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Folder span(String from, String to) {
    return folder.write(
        "time,load (kW)",
        times(LocalDateTime.parse(from), LocalDateTime.parse(to), 60).map(Folder::row));
  }

  @Test
  void aLeapYearLosesItsLeapDayWithANote() {
    span("2020-01-01T00:00", "2021-01-01T00:00").readsCleanly();
    assertThat(folder.messages(Severity.NOTE)).singleElement().asString().contains("29 February");
    folder.write("load", hours(2020).map(time -> "" + load(time))).readsCleanly();
    folder
        .write("time,load", hours(2020).filter(time -> time.getDayOfYear() != 60).map(Folder::row))
        .readsCleanly();
  }

  @Test
  void exactly365DaysKeepEveryRow() {
    assertThat(span("2016-01-01T00:00", "2016-12-31T00:00").year())
        .containsExactly(hours(2016).limit(8760).mapToDouble(Folder::load).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "2018-07-01T00:00,2019-07-01T00:00", "2019-07-01T00:00,2020-07-01T00:00",
        "2020-03-15T09:00,2021-03-15T09:00",
    "2019-01-01T00:00,2020-01-01T01:00", "2018-11-20T00:00,2020-02-03T00:00",
        "2018-07-01T00:00,2019-09-01T00:00",
    "2019-07-01T00:00,2020-09-01T00:00", "2020-02-29T00:00,2021-03-01T00:00"
  })
  void anyYearIsTurnedToBeginInJanuary(String from, String to) {
    span(from, to).readsCleanly();
  }

  @Test
  void monthsFromSeveralYearsAreATypicalYear() {
    folder
        .write(
            "time,load",
            hours(2019)
                .map(time -> Folder.row(time.withYear(2002 + time.getMonthValue() * 7 % 10))))
        .readsCleanly();
  }

  @Test
  void oneOfManyYearsMustBeChosen() {
    folder.write(
        "time,load",
        Stream.of(2017, 2018, 2019)
            .flatMap(Folder::hours)
            .map(time -> time + "," + (load(time) + time.getYear() - 2018)));
    refused(folder::year, "2017 to 2019", "year = 2019");
    refused(() -> folder.year("year=2012"), "no values in 2012", "2017-01-01");
    folder.readsCleanly("year=2018");
  }

  @Test
  void partOfAYearServesAHorizonWithinIt() {
    span("2019-07-01T00:00", "2019-07-08T00:00");
    refused(folder::year, "168 h from 1 July to 7 July", "8760 h");
    assertThat(folder.values(new TimeGrid(182, 60, 48)))
        .containsExactly(Arrays.copyOfRange(Folder.cleanYear(), 182 * 24, 184 * 24));
  }

  @Test
  void rowsWithNoDatesFillTheYearOrTheHorizon() {
    folder.write("kW", Stream.of("4", "0", "7.5"));
    assertThat(folder.values(new TimeGrid(100, 60, 3))).containsExactly(4, 0, 7.5);
    assertThat(folder.values(new TimeGrid(0, 30, 6))).containsExactly(4, 4, 0, 0, 7.5, 7.5);
    assertThat(folder.values(new TimeGrid(0, 60, 1), "step=30 min")).containsExactly(2);
    refused(folder::year, "3 rows", "with step");
  }

  @Test
  void twoYearsOfHoursDoNotPassForHalfHours() {
    folder.write("load", Stream.of(2018, 2019).flatMap(Folder::hours).map(time -> "" + load(time)));
    refused(folder::year, "step = 1 h or step = 30 min");
    folder
        .write("load", hours(2019).flatMap(time -> Stream.of("" + load(time), "" + load(time))))
        .readsCleanly();
  }

  @Test
  void aFinerSeriesKeepsItsEnergyAtEveryStep() {
    LocalDateTime first = LocalDateTime.of(2019, 1, 1, 0, 0);
    folder.write(
        "time,kWh",
        times(first, first.plusDays(2), 15).map(time -> time + "," + (1 + time.getMinute() / 15)));
    assertThat(folder.values(new TimeGrid(0, 60, 2))).containsExactly(10, 10);
    assertThat(folder.values(new TimeGrid(0, 10, 3))).containsExactly(4, 6, 8);
    assertThat(Arrays.stream(folder.values(new TimeGrid(0, 1, 2880))).sum() / 60)
        .isCloseTo(480, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "n/a", "#DIV/0!", "-", "-999", "-9999.0", "99999", "-1"})
  void shortGapsAreFilledAndCounted(String mark) {
    folder.write(
        "time,load",
        hours(2019)
            .map(
                time ->
                    time.getDayOfYear() % 100 == 0 && time.getHour() / 3 == 4
                        ? time + "," + mark
                        : Folder.row(time)));
    // The load rises evenly through the day, so a straight line restores it.
    assertThat(folder.year("missing=-1")).containsExactly(Folder.cleanYear(), within(1e-9));
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("9 values", "3 gaps", "2019-04-10 12:00 to 2019-04-10 15:00");
  }

  @Test
  void anEmptyLineInASingleColumnIsAGap() {
    folder.write(
        "load",
        hours(2019)
            .map(time -> time.getDayOfYear() == 9 && time.getHour() == 9 ? "" : "" + load(time)));
    assertThat(folder.year()).containsExactly(Folder.cleanYear());
    assertThat(folder.warnings()).singleElement().asString().contains("9 January 09:00");
  }

  @Test
  void aLongGapIsRefusedWithItsDatesOrFilledFromTheNextDays() {
    folder.write(
        "time,load", hours(2019).filter(time -> time.getDayOfYear() != 45).map(Folder::row));
    refused(folder::year, "from 2019-02-14 00:00 to 2019-02-14 24:00", "max_gap");
    assertThat(folder.year("max_gap=24 h")).containsExactly(Folder.cleanYear());
  }

  @Test
  void aYearThatLacksItsLastHoursIsFilled() {
    assertThat(Arrays.copyOf(span("2019-01-01T00:00", "2019-12-31T22:00").year(), 8758))
        .containsExactly(Arrays.copyOf(Folder.cleanYear(), 8758));
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("2 values", "2019-12-31 22:00");
  }

  @Test
  void rowsThatAreThereTwiceCountOnce() {
    folder
        .write(
            "time,load",
            Stream.concat(hours(2019), hours(2019).skip(100).limit(50)).map(Folder::row))
        .readsCleanly();
  }

  @Test
  void aRegisterIsNotTakenForEnergyPerInterval() {
    double[] total = {5e5};
    folder.write(
        "time,Reading (kWh)",
        Stream.concat(hours(2019), hours(2020).limit(1))
            .map(
                time -> {
                  String row = time + "," + total[0];
                  total[0] += load(time);
                  return row;
                }));
    refused(folder::year, "cumulative = true");
    folder.readsCleanly("cumulative=true");
  }

  @Test
  void aSpikeIsPointedOut() {
    folder
        .write(
            "time,load",
            hours(2019)
                .map(
                    time ->
                        time.getDayOfYear() == 33 && time.getHour() == 4
                            ? time + ",65535"
                            : Folder.row(time)))
        .year();
    assertThat(folder.warnings()).singleElement().asString().contains("2019-02-02 04:00");
  }

  @Test
  void weekdaysMustLineUpWithTheTariff() {
    // 1 January 2019 was a Tuesday.
    span("2019-01-01T00:00", "2020-01-01T00:00").year();
    useTariff("tuesday");
    assertThat(folder.warnings()).isEmpty();
    useTariff("monday");
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("52 weekend days of data.csv", "calendar = 2019");
  }

  @Test
  void aLoadWithNoDatesShowsItsWeekends() {
    folder.write("kW", hours(2017).map(time -> time.getDayOfWeek().getValue() > 5 ? "60" : "100"));
    useTariff("monday");
    folder.year();
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("calendar = 2023"); // As 2017.
  }

  private void useTariff(String firstDay) {
    Call tariff =
        new Arguments(TimeOfUse.FUNCTION)
            .list(TimeOfUse.PRICES, "EUR/kWh", 0.3)
            .word(TimeOfUse.DAYS, "weekdays")
            .set(TimeOfUse.OTHERWISE, Value.of(0.1, Unit.of("EUR/kWh")))
            .word(Parameters.FIRST_DAY, firstDay)
            .call();
    folder.sources().values(tariff, Folder.YEAR, folder.site());
  }

  @Test
  void aSilentMeterIsPointedOut() {
    folder
        .write(
            "time,kW",
            hours(2019).map(time -> time.getDayOfYear() == 45 ? time + ",0" : Folder.row(time)))
        .year();
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("24 h from 2019-02-14 00:00", "missing = 0");
    assertThat(folder.year("missing=0", "max_gap=1 day")).containsExactly(Folder.cleanYear());
  }
}
