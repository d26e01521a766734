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
  void aCutWorkbookIsCalledDamaged() {
    byte[] bytes = new Workbook().sheet("Data", HEADER, year(EVE).limit(50)).bytes(false);
    refused(folder.write(Arrays.copyOf(bytes, bytes.length / 2))::year, "damaged workbook");
  }
}
