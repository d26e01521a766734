package mgrid.runtime.reader.source;

import static mgrid.runtime.reader.source.Folder.hours;
import static mgrid.runtime.reader.source.Folder.load;
import static mgrid.runtime.reader.source.Folder.refused;
import static mgrid.runtime.reader.source.Workbook.date;
import static mgrid.runtime.reader.source.Workbook.number;
import static mgrid.runtime.reader.source.Workbook.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import mgrid.runtime.table.FileLimits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks, known by their content: each file here is called data.csv. */
class WorkbookTest {
  /** The serial number of 31 December 2018. */
  private static final int EVE = 43465;

  private static final String HEADER = text("Time") + text("Load (kW)");

  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  private static Stream<String> year(int eve) {
    return hours(2019)
        .map(
            time ->
                date(eve + time.getDayOfYear() + time.getHour() / 24.0)
                    + Workbook.formula(load(time)));
  }

  @Test
  void datesInEitherSystemAndFormulas() {
    folder
        .write(new Workbook().sheet("Data", HEADER, year(EVE)).bytes(false))
        .readsCleanly("year=2019");
    folder
        .write(new Workbook().sheet("Data", HEADER, year(EVE - 1462)).bytes(true))
        .readsCleanly("year=2019");
  }

  @Test
  void aColumnOfTimesThatEndsAt24() {
    Stream<String> rows =
        hours(2019)
            .map(
                time ->
                    date(EVE + time.getDayOfYear())
                        + Workbook.time((time.getHour() + 1) / 24.0)
                        + text("" + load(time)));
    folder
        .write(new Workbook().sheet("Data", text("Date") + HEADER, rows).bytes(false))
        .readsCleanly();
  }

  @Test
  void aNumberIsNeverTakenToHaveAThousandsMark() {
    Stream<String> rows =
        hours(2019).map(time -> number(time.getHour() < 6 ? 950 : 1.453).replace(".0<", "<"));
    assertThat(folder.write(new Workbook().sheet("Data", text("kW"), rows).bytes(false)).year())
        .containsOnly(950, 1.453);
  }

  @Test
  void aCoverSheetIsPassedOverButTwoTablesNeedTheArgument() {
    Workbook book =
        new Workbook()
            .sheet("Notes", text("Meter") + number(4711), Stream.of())
            .sheet("2019", HEADER, year(EVE));
    folder.write(book.bytes(false)).readsCleanly();
    folder.write(book.sheet("Copy", HEADER, year(EVE).limit(500)).bytes(false));
    refused(folder::year, "\"Notes\", \"2019\", \"Copy\"", "sheet =");
    refused(() -> folder.year("sheet=2020"), "no sheet \"2020\"");
    folder.readsCleanly("sheet=2019");
  }

  @Test
  void aPercentageIsTheSameShareInAnyUnit() {
    Stream<String> rows =
        hours(2019).map(time -> time.getHour() < 6 ? number(0) : Workbook.percentage(0.125));
    folder.write(new Workbook().sheet("Data", text("Output"), rows).bytes(false));
    assertThat(folder.unit()).isEqualTo("%");
    assertThat(folder.year()).containsOnly(0, 12.5);
    assertThat(folder.year("unit=%")).containsOnly(0, 12.5);
    assertThat(folder.year("unit=pu")).containsOnly(0, 0.125);
  }

  @Test
  void percentagesAmongPlainNumbersAreRefused() {
    Stream<String> rows =
        hours(2019).map(time -> time.getMonthValue() > 6 ? number(0.5) : Workbook.percentage(0.5));
    folder.write(new Workbook().sheet("Data", text("Output"), rows).bytes(false));
    refused(folder::year, "line 4346", "one number format");
  }

  @Test
  void sharedTextsInRunsAndRowsWithNoNumbers() {
    String rows = "<row><c t=\"s\"><v>1</v></c></row>" + "<row><c><v>7</v></c></row>".repeat(8760);
    String texts =
        "<si><t>unused</t></si><si><r><t>Load </t></r><r><t>(MW)</t></r><rPh><t>x</t></rPh></si>";
    folder.write(new Workbook().rawSheet(rows).sharing(texts).bytes(false));
    assertThat(folder.unit("column=Load (MW)")).isEqualTo("MW");
    assertThat(folder.year()).containsOnly(7);
  }

  @Test
  void formulasWithNoResultsBesideTheDataAreAWarning() {
    folder.write(
        new Workbook()
            .sheet(
                "Data", HEADER + text("Double"), year(EVE).map(row -> row + "<c><f>B1*2</f></c>"))
            .bytes(false));
    Folder.assertSame(folder.year(), Folder.cleanYear());
    assertThat(folder.warnings()).singleElement().asString().contains("recalculate");
  }

  @Test
  void theLimitsOfATableHold() {
    refused(
        folder.write(new Workbook().rawSheet("<row/>".repeat(FileLimits.ROWS + 1)).bytes(false))
            ::year,
        "20 million rows");
    refused(
        folder.write(
                new Workbook().rawSheet("<row>" + number(1).repeat(2001) + "</row>").bytes(false))
            ::year,
        "2000 columns");
    String endless = "x".repeat(5_000_000);
    refused(
        folder.write(new Workbook().rawSheet("<row>" + text(endless) + "</row>").bytes(false))
            ::year,
        "4 MB");
    refused(
        folder.write(new Workbook().rawSheet("<!--" + endless + "-->").bytes(false))::year, "4 MB");
  }

  @Test
  void aCutWorkbookIsCalledDamaged() {
    byte[] bytes = new Workbook().sheet("Data", HEADER, year(EVE).limit(50)).bytes(false);
    refused(folder.write(Arrays.copyOf(bytes, bytes.length / 2))::year, "damaged workbook");
  }
}
