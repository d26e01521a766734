package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.hours;
import static mgrid.runtime.reader.source.Folder.load;
import static mgrid.runtime.reader.source.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Site;
import mgrid.catalogue.problem.Severity;
import mgrid.runtime.time.TimeGrid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that hold several meters, directions or registers. */
class MeterFilesTest {
  private static final TimeGrid DAY = new TimeGrid(0, 60, 24);

  /** Midnight on 1 January 2019 in UTC-8. */
  private static final long PACIFIC_NEW_YEAR = 1_546_329_600;

  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  private void write(String... lines) {
    folder.write(String.join("\n", lines), StandardCharsets.UTF_8);
  }

  @Test
  void metersOneUnderAnotherNeedAChannel() {
    folder.write(
        "Meter,time,kW",
        Stream.concat(
            hours(2019).map(time -> "4711," + time + ",3.5"),
            hours(2019).map(time -> "4712," + Folder.row(time))));
    refused(folder::year, "\"4711\", \"4712\"", "channel = \"...\"");
    refused(() -> folder.year("channel=4713"), "no channel \"4713\"");
    folder.readsCleanly("channel=4712");
    assertThat(folder.year("channel=4711")).containsOnly(3.5);
  }

  @Test
  void eachChannelHasItsOwnUnitAndAllItsLabels() {
    folder.write(
        "Register,Flow,time,Value,Unit",
        hours(2019)
            .flatMap(
                time ->
                    Stream.of(
                        "3,Reactive import," + time + ",9,kvarh",
                        "2,Export," + time + ",500,Wh",
                        "1,Import," + Folder.row(time) + ",kWh")));
    folder.readsCleanly();
    assertThat(folder.unit()).isEqualTo("kW");
    assertThat(folder.messages(Severity.NOTE))
        .singleElement()
        .asString()
        .contains("only consumption channel", "Import");
    folder.readsCleanly("channel=Import");
    assertThat(folder.unit("channel=Received")).isEqualTo("W");
    assertThat(folder.year("channel=2")).containsOnly(500);
  }

  @Test
  void aLabelThatChangesWithTimeMakesNoChannels() {
    folder.write(
        "time,Usage (kWh),Period,Meter",
        hours(2019)
            .map(
                time ->
                    Folder.row(time)
                        + (time.getHour() < 7 ? ",Night," : ",Day,")
                        + (time.getMonthValue() < 7 ? "Old" : "New")));
    folder.readsCleanly();
    refused(() -> folder.year("channel=Export"), "no channel");
  }

  @Test
  void consumptionBesideExportAndCost() {
    folder.write(
        "Name,A CUSTOMER\nTotal Usage,10.5\nUOM,kWh\nMeter Number,Start,Duration,Consumption,Generation,Net",
        hours(2019).map(time -> "1234," + time + ",60," + load(time) + ",2," + (load(time) - 2)));
    folder.readsCleanly();
    assertThat(folder.unit()).isEqualTo("kW");
    assertThat(folder.year("channel=Export")).containsOnly(2);
    folder.write(
        "Name,A CUSTOMER\n\nTYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST,NOTES",
        hours(2019)
            .map(
                time ->
                    "Electric usage,%s,%s,%s,%s,kWh,$0.02,"
                        .formatted(
                            time.toLocalDate(),
                            time.toLocalTime(),
                            time.toLocalTime().plusMinutes(59),
                            load(time))));
    folder.readsCleanly();
  }

  @Test
  void rowsOfDaysHaveChannelsToo() {
    String header =
        "Category,Units,Date,"
            + IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> "HE" + hour)
                .collect(Collectors.joining(","));
    folder.write(
        header,
        hours(2019)
            .filter(time -> time.getHour() == 0)
            .flatMap(
                day ->
                    Stream.of(
                        "Generation,kWh," + day.toLocalDate() + ",1".repeat(24),
                        "Consumption,kWh,"
                            + day.toLocalDate()
                            + IntStream.range(0, 24)
                                .mapToObj(hour -> "," + load(day.plusHours(hour)))
                                .collect(Collectors.joining()))));
    folder.readsCleanly();
    assertThat(folder.unit()).isEqualTo("kW");
  }

  private static String day(int date, int count, String value, String quality) {
    return "300,2019010"
        + date
        + ("," + value).repeat(count)
        + ","
        + quality
        + ",,,20190105000000,";
  }

  @Test
  void nem12WithSeveralMetersSuffixesAndUnits() {
    write(
        "100,NEM12,201901050000,MDP,RET",
        "200,NMI0000001,E1B1Q1,1,E1,N1,S1,WH,15,",
        day(1, 96, "500", "A"),
        "200,NMI0000001,E1B1Q1,2,B1,N1,S1,kWh,30,",
        day(1, 48, "0.125", "A"),
        "200,NMI0000001,E1B1Q1,3,Q1,,S1,KVARH,30,",
        day(1, 48, "3", "A"),
        "200,NMI0000002,E1,1,E1,N1,S2,MWh,5,",
        day(1, 288, "0.5", "A"),
        "900");
    refused(() -> folder.values(DAY), "NMI0000001 E1 Import", "NMI0000002 E1 Import");
    refused(() -> folder.values(DAY, "channel=E1"), "2 channels");
    assertThat(folder.values(DAY, "channel=NMI0000001 E1")).containsOnly(2);
    assertThat(folder.values(DAY, "channel=Export")).containsOnly(0.25);
    assertThat(folder.values(DAY, "channel=NMI0000002")).containsOnly(6000);
    assertThat(folder.unit("channel=Q1")).isEqualTo("kvar");
  }

  @Test
  void nem12KeepsEnergyAcrossAChangeOfIntervalAndIsInMarketTime() {
    write(
        "200,NMI0000001,E1,1,E1,N1,S1,kWh,30,",
        day(1, 48, "1.5", "A"),
        "200,NMI0000001,E1,1,E1,N1,S2,kWh,5,",
        day(2, 288, "0.5", "A"));
    double[] hours = folder.atSite(Site.UTC_OFFSET, 9.5).values(new TimeGrid(0, 60, 25));
    // In Adelaide the market's second day begins at 23:30.
    assertThat(Arrays.copyOfRange(hours, 22, 25))
        .containsExactly(new double[] {3, 4.5, 6}, within(1e-12));
  }

  @Test
  void nem12NullReadingsAreGapsAndAWrongCountIsRefused() {
    String channel = "100,NEM12\n200,NMI0000001,E1,1,E1,N1,S1,kWh,30,";
    write(
        channel,
        day(1, 48, "1", "V").replace("20190101,1,1,1,1", "20190101,1,1,0,0"),
        "400,1,2,A,,",
        "400,3,4,N,,",
        "400,5,48,A,,");
    assertThat(folder.values(DAY)).containsOnly(2);
    assertThat(folder.warnings()).singleElement().asString().contains("lacks 2 values");
    write(channel, day(1, 96, "1", "A"));
    refused(folder::year, "line 3", "48 numbers");
    write(channel, day(1, 24, "1", "A"));
    refused(folder::year, "line 3", "48 numbers");
  }

  private static String entry(String self, String related, String content) {
    return "<entry><content>%s</content><link rel=\"self\" href=\"%s\"/><link rel=\"related\" href=\"%s\"/></entry>\n"
        .formatted(content, self, related);
  }

  private static String readings(int id, String type, int seconds, IntStream values) {
    int[] all = values.toArray();
    String block =
        IntStream.range(0, all.length)
            .mapToObj(
                i ->
                    "<e:IntervalReading><e:cost>9</e:cost><e:timePeriod><e:duration>%s</e:duration><e:start>%s</e:start></e:timePeriod><e:value>%s</e:value></e:IntervalReading>"
                        .formatted(seconds, PACIFIC_NEW_YEAR + (long) i * seconds, all[i]))
            .collect(Collectors.joining());
    String meter = "UsagePoint/1/MeterReading/" + id;
    return entry(
            meter + "/IntervalBlock/1",
            "",
            "<e:IntervalBlock><e:interval><e:start>0</e:start></e:interval>"
                + block
                + "</e:IntervalBlock>")
        + entry(meter, "ReadingType/" + id, "<e:MeterReading/>")
        + entry("ReadingType/" + id, "", "<e:ReadingType>" + type + "</e:ReadingType>");
  }

  private static String type(int uom, int multiplier, int flow) {
    return "<e:flowDirection>%s</e:flowDirection><e:powerOfTenMultiplier>%s</e:powerOfTenMultiplier><e:uom>%s</e:uom>"
        .formatted(flow, multiplier, uom);
  }

  static String greenButton(int hours) {
    return "<feed xmlns=\"http://www.w3.org/2005/Atom\" xmlns:e=\"http://naesb.org/espi\">"
        + entry(
            "LocalTimeParameters/1",
            "",
            "<e:LocalTimeParameters><e:dstOffset>3600</e:dstOffset><e:tzOffset>-28800</e:tzOffset></e:LocalTimeParameters>")
        + readings(1, type(72, -3, 19), 900, IntStream.range(0, 96).map(i -> 250_000))
        + readings(
            2,
            type(72, 1, 1),
            3600,
            hours(2019).limit(hours).mapToInt(time -> (int) (100 * load(time))))
        + readings(3, type(72, 0, 1), 86_400, IntStream.of(48_000, 48_000))
        + "</feed>";
  }

  @Test
  void greenButtonFollowsItsLinksToMultipliersAndDirections() {
    write("\uFEFF<?xml version=\"1.0\" encoding=\"UTF-8\"?>", greenButton(8760));
    folder.readsCleanly();
    assertThat(folder.unit()).isEqualTo("kW");
    assertThat(folder.values(DAY, "channel=Received")).containsOnly(1);
    assertThat(folder.values(DAY, "channel=daily")).containsOnly(2);
    // One zone to the east, the clock is an hour ahead.
    assertThat(folder.atSite(Site.UTC_OFFSET, -7).year()[1]).isEqualTo(Folder.cleanYear()[0]);
  }

  @Test
  void greenButtonWithNoZoneIsInUtc() {
    write(greenButton(48).replace("tzOffset", "other"));
    assertThat(folder.values(new TimeGrid(1, 60, 1))).containsExactly(Folder.cleanYear()[16]);
    assertThat(folder.warnings()).singleElement().asString().contains("is in UTC", "utc_offset");
  }

  @Test
  void greenButtonReadsNoEntitiesAndNoDamage(@TempDir Path other) throws IOException {
    Path value = Files.writeString(other.resolve("value.txt"), "250000");
    write(
        "<!DOCTYPE feed [<!ENTITY v SYSTEM \"" + value.toUri() + "\">]>",
        greenButton(24).replace("250000", "&v;"));
    refused(folder::year, "DOCTYPE");
    write(greenButton(24).substring(0, 5000));
    refused(folder::year, "line 2", "damaged");
  }
}
