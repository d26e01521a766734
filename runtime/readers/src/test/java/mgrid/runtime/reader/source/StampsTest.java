package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.hours;
import static mgrid.runtime.reader.source.Folder.load;
import static mgrid.runtime.reader.source.Folder.refused;
import static mgrid.runtime.reader.source.Folder.times;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Site;
import mgrid.runtime.time.TimeGrid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However time is written, each value lands in its own hour of the site's standard time. */
class StampsTest {
  private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2019, 1, 1, 0, 0);

  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Folder write(String header, Function<LocalDateTime, Object> stamp) {
    return folder.write(
        header + ";load", hours(2019).map(time -> stamp.apply(time) + ";" + load(time)));
  }

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd HH:mm:ss.SSS", "dd/MM/yyyy HH:mm", "M/d/yyyy h:mm:ss a", "M/d/yy h a",
            "dd.MM.yy HH.mm",
        "yy/MM/dd H:mm", "dd-MMM-yy HH:mm", "EEE, MMMM d, yyyy HH:mm", "yyyyMMddHH", "yyyyMMddHHmm",
        "yyyyMMdd'T'HHmmss", "yyyy-MM-dd HH", "MM/dd  HH:mm:ss", "HH:mm dd/MM/yyyy",
            "dd/MM/yyyy HH'h'mm",
        "EEE MMM dd HH:mm:ss yyyy", "yyyy年M月d日 H:mm", "ddMMMyyyy:HH:mm:ss"
      })
  void oneColumn(String pattern) {
    write("time", format(pattern)::format).readsCleanly();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Date;Time|dd.MM.yyyy;HH:mm",
        "Date;Hour|yyyy-MM-dd;H",
        "Päivä;Tunti|yyyy-MM-dd;H",
        "Rok;Měsíc;Den;Hodina|yyyy;M;d;H",
        "Year;Month;Day;Hour|yyyy;M;d;H",
        "Month;Day;Hour|MMM;d;H",
        "YEAR;DOY;HR|yyyy;D;H",
        "date;time|yyyyMMdd;HHmm",
        "Time;Day|h:mm a;M/d/yyyy",
        "Date;Weekday;Hour;Minute|yyyy-MM-dd '00:00';EEE;H;m",
        "Datum;Uhrzeit|dd.MM.yyyy;HH:mm' - 'HH:'59'",
        "Date;Hours|dd-MM-yyyy;HH' - 'HH"
      })
  void severalColumns(String header, String pattern) {
    write(header, format(pattern)::format).readsCleanly();
  }

  @Test
  void monthsInOtherLanguages() {
    for (Locale language : List.of(Locale.GERMAN, Locale.FRENCH, Locale.ITALIAN)) {
      write("time", DateTimeFormatter.ofPattern("d MMMM yyyy HH:mm", language)::format)
          .readsCleanly();
    }
  }

  @Test
  void serialDaysAndUnixTime() {
    // 1 January 2019 is day 43466 in a spreadsheet.
    write(
            "Date",
            time ->
                String.format(
                    Locale.ROOT, "%.5f", 43465 + time.getDayOfYear() + time.getHour() / 24.0))
        .readsCleanly();
    folder.atSite(Site.UTC_OFFSET, 3);
    write("timestamp", time -> time.toEpochSecond(ZoneOffset.ofHours(3))).readsCleanly();
    write("timestamp", time -> 1000 * time.toEpochSecond(ZoneOffset.ofHours(3))).readsCleanly();
  }

  @Test
  void stampsThatEndTheirIntervals() {
    write("time", time -> time.plusHours(1)).readsCleanly();
    write("time", time -> time.plusSeconds(3599)).readsCleanly();
    write("time", time -> time.toLocalDate() + " " + (time.getHour() + 1) + ":00").readsCleanly();
    write("time", time -> time.toLocalDate() + " " + (time.getHour() + 1) % 24 + ":00")
        .readsCleanly();
    write("Date;Hour", time -> time.toLocalDate() + ";" + (time.getHour() + 1)).readsCleanly();
    write("Date;HE", time -> time.toLocalDate() + ";HE" + (time.getHour() + 1)).readsCleanly();
    write("End;Start", time -> time.plusHours(1) + ";" + time).readsCleanly();
    write("time", time -> format("MM/dd HH:mm").format(time.plusHours(1))).readsCleanly();
  }

  @Test
  void theArgumentSettlesWhatAStampMeans() {
    folder.write("time,load", hours(2019).map(time -> Folder.row(time.plusHours(1))));
    assertThat(folder.year("stamps=beginning")).containsExactly(Folder.cleanYear());
  }

  @Test
  void centredAndStrayingStamps() {
    write("time", time -> time.plusMinutes(30)).readsCleanly();
    Random random = new Random(1);
    write("time", time -> time.plusSeconds(random.nextInt(9) - 4)).readsCleanly();
  }

  @Test
  void aDateInTheFirstRowOfItsDayOnly() {
    write(
            "Date;Time",
            time -> (time.getHour() == 0 ? time.toLocalDate() : "") + ";" + time.toLocalTime())
        .readsCleanly();
  }

  @Test
  void aRowForEachDay() {
    String header =
        IntStream.rangeClosed(1, 24)
            .mapToObj(hour -> ",HE" + hour)
            .collect(Collectors.joining("", "Date", ",Total"));
    folder
        .write(
            header,
            times(NEW_YEAR, NEW_YEAR.plusYears(1), 1440)
                .map(
                    day ->
                        IntStream.range(0, 24)
                            .mapToObj(hour -> "," + load(day.plusHours(hour)))
                            .collect(
                                Collectors.joining("", day.toLocalDate().toString(), ",20000"))))
        .readsCleanly();
  }

  @Test
  void energyForEachHalfHourNumberedFromOne() {
    folder
        .write(
            "Date,Period,kWh",
            times(NEW_YEAR, NEW_YEAR.plusYears(1), 30)
                .map(
                    time ->
                        time.toLocalDate()
                            + ","
                            + (2 * time.getHour() + time.getMinute() / 30 + 1)
                            + ","
                            + load(time) / 2))
        .readsCleanly();
    assertThat(folder.unit()).isEqualTo("kW");
  }

  @Test
  void rowsInAnyOrder() {
    List<String> rows = new ArrayList<>(hours(2019).map(Folder::row).toList());
    Collections.reverse(rows);
    folder.write("time,load", rows.stream()).readsCleanly();
    Collections.shuffle(rows, new Random(1));
    folder.write("time,load", rows.stream()).readsCleanly();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Europe/Berlin",
        "Europe/London",
        "Europe/Helsinki",
        "America/Chicago",
        "Australia/Sydney",
        "Pacific/Auckland",
        "America/Santiago"
      })
  void daylightSavingIsFoundOrNamed(String name) {
    ZoneId zone = ZoneId.of(name);
    ZoneOffset standard = zone.getRules().getStandardOffset(NEW_YEAR.toInstant(ZoneOffset.UTC));
    Function<LocalDateTime, ZonedDateTime> onClock =
        time -> time.atOffset(standard).atZoneSameInstant(zone);
    write("time", time -> onClock.apply(time).toLocalDateTime()).readsCleanly("stamps=beginning");
    folder.readsCleanly("time_zone=" + name, "stamps=beginning");
    write("time", time -> onClock.apply(time).toOffsetDateTime()).readsCleanly("stamps=beginning");
    // A meter ends the hour before the change either on the old clock or on the new.
    write("end", time -> onClock.apply(time).toLocalDateTime().plusHours(1)).readsCleanly();
    write("end", time -> onClock.apply(time.plusHours(1)).toLocalDateTime()).readsCleanly();
  }

  @Test
  void aSouthernYearThatBeginsInSummerTime() {
    ZoneId zone = ZoneId.of("Australia/Sydney");
    folder
        .write(
            "time,load",
            times(NEW_YEAR.minusHours(1), NEW_YEAR.plusYears(1).minusHours(1), 60)
                .map(
                    time ->
                        time.atOffset(ZoneOffset.ofHours(10))
                                .atZoneSameInstant(zone)
                                .toLocalDateTime()
                            + ","
                            + load(time)))
        .readsCleanly();
  }

  @Test
  void daylightSavingInQuarterHoursNewestFirst() {
    List<String> rows =
        new ArrayList<>(
            times(NEW_YEAR, NEW_YEAR.plusYears(1), 15)
                .map(
                    time ->
                        time.atOffset(ZoneOffset.ofHours(1))
                                .atZoneSameInstant(ZoneId.of("Europe/Rome"))
                                .toLocalDateTime()
                            + ","
                            + load(time))
                .toList());
    Collections.reverse(rows);
    folder.write("time,load", rows.stream()).readsCleanly();
  }

  @Test
  void daysOfTwentyThreeAndTwentyFiveNumberedHours() {
    write(
            "Date;Hour",
            time -> {
              ZonedDateTime clock =
                  time.atOffset(ZoneOffset.ofHours(1))
                      .atZoneSameInstant(ZoneId.of("Europe/Madrid"));
              long since =
                  Duration.between(clock.toLocalDate().atStartOfDay(clock.getZone()), clock)
                      .toHours();
              return clock.toLocalDate() + ";" + (since + 1);
            })
        .readsCleanly();
  }

  @Test
  void oneMissingHourOnTheNightOfAChangeIsDoubted() {
    folder.write(
        "time,load",
        hours(2019)
            .filter(time -> !time.equals(LocalDateTime.of(2019, 3, 31, 2, 0)))
            .map(Folder::row));
    folder.year();
    assertThat(folder.warnings())
        .first()
        .asString()
        .contains("daylight saving", "time_zone = \"standard\"");
    assertThat(folder.year("time_zone=standard")).containsExactly(Folder.cleanYear());
  }

  @Test
  void utcIsBroughtToTheSite() {
    write("time (UTC)", time -> time.plusHours(5)).year();
    assertThat(folder.warnings()).singleElement().asString().contains("utc_offset");
    folder.atSite(Site.UTC_OFFSET, -5);
    write("time (UTC)", time -> time.plusHours(5)).readsCleanly();
    write("time", time -> time.plusHours(5)).readsCleanly("time_zone=UTC");
    folder.atSite(Site.UTC_OFFSET, 5.5);
    write("time", time -> time.minusMinutes(330) + "Z").readsCleanly();
    refused(() -> folder.year("time_zone=Mars"), "\"Mars\" is not a time zone");
  }

  @Test
  void datesThatReadBothWaysNeedTheArgument() {
    folder.write(
        "time,load",
        hours(2019).limit(48).skip(24).map(time -> format("dd/MM/yyyy HH:mm").format(time) + ",5"));
    TimeGrid secondOfJanuary = new TimeGrid(1, 60, 24);
    refused(
        () -> folder.values(secondOfJanuary), "02/01/2019", "date_order = dmy or date_order = mdy");
    assertThat(folder.values(secondOfJanuary, "date_order=dmy")).containsOnly(5);
  }

  @Test
  void daysAndMonthsThatASpreadsheetSwappedAreRefused() {
    write(
        "time",
        time ->
            format(time.getDayOfMonth() <= 12 ? "yyyy-dd-MM HH:mm" : "yyyy-MM-dd HH:mm")
                .format(time));
    refused(folder::year, "day and month swapped");
  }

  @Test
  void badStampsAreNamed() {
    write(
        "time",
        time -> time.getDayOfYear() == 60 ? time.toString().replace("03-01", "02-29") : time);
    refused(folder::year, "line 1418", "2019/02/29 is not a date");
    write("time", time -> time.getDayOfYear() == 60 ? "2019-03-01 noon" : time);
    refused(folder::year, "line 1418", "\"2019-03-01 noon\"");
    write("time", time -> time.getDayOfYear() == 60 ? time.plusMinutes(20) : time);
    refused(folder::year, "line 1418", "between the file's steps of 1 h");
    write("time", format("yyyy-MM-dd hh:mm")::format);
    refused(folder::year, "line 14", "that of line 2");
  }

  @Test
  void aMeterThatChangesItsStepIsRefused() {
    LocalDateTime change = NEW_YEAR.plusMonths(11);
    folder.write(
        "time,kWh",
        Stream.concat(times(NEW_YEAR, change, 15), times(change, NEW_YEAR.plusYears(1), 60))
            .map(Folder::row));
    refused(folder::year, "step of 15 min", "1 h after 2019-12-01 00:00");
  }

  @Test
  void datesThatCannotBeReadAreNotPassedOverInSilence() {
    write(
            "time",
            DateTimeFormatter.ofPattern("d MMMM yyyy HH:mm", Locale.forLanguageTag("ru"))::format)
        .year();
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("2019 00:00", "in order from midnight on 1 January");
  }

  @Test
  void daysAndHoursThatAreNumberedThroughTheYear() {
    write(
            "Date;Hour",
            time -> time.toLocalDate() + ";" + (24 * time.getDayOfYear() + time.getHour() - 23))
        .readsCleanly();
    write("Month;Day;Weekday;Hour", format("M;D;e;H")::format).readsCleanly();
  }
}
