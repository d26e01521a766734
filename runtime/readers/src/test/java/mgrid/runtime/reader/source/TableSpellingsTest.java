package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.hours;
import static mgrid.runtime.reader.source.Folder.load;
import static mgrid.runtime.reader.source.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.table.FileLimits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table is saved, it gives the numbers of the clean one, or a message. */
class TableSpellingsTest {
  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  private static Stream<String> rows() {
    return hours(2019).map(Folder::row);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodings(String charset, boolean marked) {
    String text = Folder.text("Zeit,Wärme (kW)", rows());
    folder
        .write((marked ? "\uFEFF" : "") + text, Charset.forName(charset))
        .readsCleanly("column=Wärme");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n\n", "\n , \n"})
  void lineEndsAndEmptyRows(String end) {
    folder
        .write(Folder.text("time,load", rows()).replace("\n", end), StandardCharsets.UTF_8)
        .readsCleanly();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s;%s",
        "%s\t%s",
        "%s|%s",
        "%s   %s",
        "\"%s\",\"%s\"",
        "%s, \"%s\" ,",
        "%2$s,%1$s",
        "A7,%s,%s,ok"
      })
  void separatorsAndOtherColumns(String layout) {
    Stream<String> rows =
        hours(2019).map(time -> layout.formatted(time.toString().replace('T', ' '), load(time)));
    folder.write(layout.formatted("time", "load"), rows).readsCleanly();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0.00|,|.|%s;%s", "#,##0.00|,|.|%s;%s", "#,##0.00|,|\u202F|%s;%s", "#,##0.00|.|'|%s;%s",
        "#,##0.000|.|,|%s,\"%s\"", "0.00|,|.|%s,\"%s\"", "0.00000E0|.|,|%s,%s", "0.00 kW|.|,|%s,%s",
        "#,##0.00|,|.|%2$s", "#,##0.00|.|,|%2$s"
      })
  void numbers(String pattern, char decimal, String thousands, String layout) {
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
    symbols.setDecimalSeparator(decimal);
    symbols.setGroupingSeparator(thousands.charAt(0));
    DecimalFormat format = new DecimalFormat(pattern, symbols);
    folder
        .write(
            layout.formatted("time", "load"),
            hours(2019).map(time -> layout.formatted(time, format.format(load(time)))))
        .readsCleanly();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Load of the clinic\n\ntime,load",
        "sep=,\ntime,load",
        "Meter,4711\nExported,2020-01-05\ntime,load",
        "2019\ntime,load",
        "\"Unclosed title\ntime,load",
        "# by hand\n# time,load",
        "time,load\n,kW",
        "Details,Values\nTIME, Load ",
        "time,\"Load\n(kW)\"",
        "From,2019-01-01,to,2019-12-31\n\ntime,load"
      })
  void titles(String header) {
    folder.write(header, rows()).readsCleanly("column=load");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Total,8400000", ",8400000", "Source: meter 12, 2020", ",,\n,,", "```", "\u001A"})
  void footers(String footer) {
    folder.write("time,load", Stream.concat(rows(), Stream.of(footer))).readsCleanly();
  }

  @Test
  void monthsPastedUnderEachOtherWithTheirHeadersAndTotals() {
    folder
        .write(
            "time,load",
            hours(2019)
                .map(
                    time ->
                        (time.getDayOfMonth() == 1
                                    && time.getHour() == 0
                                    && time.getMonthValue() > 1
                                ? "Subtotal,700000\ntime,load\n"
                                : "")
                            + Folder.row(time)))
        .readsCleanly();
  }

  @Test
  void aTotalUnderRowsWithNoDatesIsLeftOut() {
    double[] year = Folder.cleanYear();
    Stream<String> rows =
        DoubleStream.concat(Arrays.stream(year), DoubleStream.of(Arrays.stream(year).sum()))
            .mapToObj(String::valueOf);
    folder.write("load", rows).readsCleanly();
  }

  @Test
  void aColumnThatCountsTheRowsIsNotData() {
    double[] year = Folder.cleanYear();
    folder.write(",0", IntStream.range(0, 8760).mapToObj(i -> i + "," + year[i])).readsCleanly();

    folder.write(
        "Hour,Load",
        IntStream.range(0, 8760).mapToObj(i -> (i == 5000 ? 17 : i + 1) + "," + year[i]));
    refused(folder::year, "line 5002", "counts the rows");
  }

  @Test
  void aMarkThatMayBeEitherNeedsTheArgument() {
    folder.write("time;load", hours(2019).map(time -> time + ";1.453"));
    refused(folder::year, "line 2", "\"1.453\"", "decimal = point");
    assertThat(folder.year("decimal=point")).containsOnly(1.453);
    assertThat(folder.year("decimal=comma")).containsOnly(1453);
  }

  @Test
  void wholeHundredsShowThatAMarkIsForThousands() {
    folder.write(
        "time;load", hours(2019).map(time -> time + (time.getHour() < 6 ? ";950" : ";1.453")));
    assertThat(folder.year()).containsOnly(950, 1453);
  }

  @Test
  void mixedDecimalMarksAreRefused() {
    folder.write(
        "time;load", hours(2019).map(time -> time + (time.getMonthValue() < 2 ? ";1,5" : ";1.5")));
    refused(folder::year, "line 746", "decimal comma");
  }

  @Test
  void aNumberThatACommaHasCutIsRefused() {
    folder.write(
        "time,load",
        hours(2019).map(time -> time + (time.getMonthValue() < 7 ? ",950" : ",1,453")));
    refused(folder::year, "line 4346", "3 cells", "quotes");
  }

  @Test
  void aRowThatHasLostACellIsAGap() {
    LocalDateTime damaged = LocalDateTime.of(2019, 5, 5, 12, 0);
    folder.write(
        "time,load,volts",
        hours(2019).map(time -> (time.equals(damaged) ? time : Folder.row(time)) + ",230"));
    assertThat(folder.year("column=load")).containsExactly(Folder.cleanYear());
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("1 value", "2019-05-05 12:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"about 12", "inf", "1e999", "12 MW", "1.2.3"})
  void aCellThatIsNoNumberIsNamed(String cell) {
    folder.write(
        "time,load",
        hours(2019).map(time -> time.getDayOfYear() == 100 ? time + "," + cell : Folder.row(time)));
    refused(folder::year, "data.csv, line 2378", cell);
  }

  @Test
  void oneOfSeveralColumnsMustBeChosen() {
    folder.write("time,Load,Temp", rows().map(row -> row + ",12.5"));
    refused(folder::year, "\"Load\", \"Temp\"", "column = \"...\"");
    refused(() -> folder.year("column=Lod"), "no column \"Lod\"", "\"Load\"");
    folder.readsCleanly("column=2");
  }

  @Test
  void aColumnThatBeginsLateIsNotPassedOver() {
    folder.write(
        "time,Load,Temp",
        hours(2019)
            .map(time -> (time.getMonthValue() < 3 ? time + "," : Folder.row(time)) + ",12.5"));
    refused(folder::year, "\"Load\", \"Temp\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Load (kW)|kW",
        "Electricity:Facility [kW](Hourly)|kW",
        "EKPC_MW|MW",
        "LOAD IN KW|kW",
        "Usage K Wh|kW",
        "loadMW|MW",
        "Load_W|W",
        "Energy (MWh)|MW",
        "Price (€/MWh)|EUR/MWh",
        "price_eur_mwh|EUR/MWh",
        "Price [CHF per kWh]|CHF/kWh",
        "Flow (m³/s)|m3/s",
        "Inflow (m3)|m3/h",
        "PV (W/kWp)|W/kW",
        "Heat|''",
        "Load (x1000 kW)|''",
        "watts-per-meter-sq|''",
        "Load (PJM)|''",
        "Price (ct/kWh)|''"
      })
  void unitsInTheHeader(String name, String unit) {
    folder.write("time," + name, rows().limit(50));
    assertThat(folder.unit("column=2")).isEqualTo(unit);
    assertThat(folder.unit()).isEqualTo(unit);
  }

  @Test
  void aUnitThatContradictsTheHeaderWinsWithAWarning() {
    folder.write("time,Load (MW)", rows());
    assertThat(folder.unit("unit=kW")).isEqualTo("kW");
    assertThat(folder.warnings()).singleElement().asString().contains("in MW", "read as kW");

    folder.write("time,Price (p/kWh)", rows());
    refused(() -> folder.unit("unit=GBP/kWh"), "hundredths", "0.01 GBP/kWh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|is empty",
        "time,load|no row of numbers",
        "<!DOCTYPE html>|web page",
        "{\"a\": 1}|JSON",
        "%PDF-1.7|PDF",
        "version https://git-lfs.|git lfs pull"
      })
  void whatIsNoTableIsNamed(String text, String words) {
    folder.write(text, StandardCharsets.UTF_8);
    refused(folder::year, "data.csv", words);
  }

  @Test
  void filesPastTheLimitsAreRefused() {
    refused(() -> folder.year("path=absent.csv"), "absent.csv does not exist");
    folder.write("1\n".repeat(FileLimits.ROWS + 1), StandardCharsets.UTF_8);
    refused(folder::year, "20 million rows");
    folder.write("1".repeat(2 * FileLimits.LINE_BYTES), StandardCharsets.UTF_8);
    refused(folder::year, "4 MB in one line");
    folder.write("1,".repeat(FileLimits.COLUMNS + 1) + "\n", StandardCharsets.UTF_8);
    refused(folder::year, "2000 columns");
  }

  @Test
  void aColumnOfUnitsAndFiguresBesideTheTable() {
    folder
        .write(
            "time,usage,units,,Peak,1290",
            hours(2019)
                .map(
                    time ->
                        Folder.row(time)
                            + ",kWh,,"
                            + (time.getDayOfYear() + time.getHour() == 1 ? "Least,632" : ",")))
        .readsCleanly();
    assertThat(folder.unit()).isEqualTo("kW");
  }
}
