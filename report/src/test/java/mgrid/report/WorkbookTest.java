package mgrid.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final List<Sheet> SHEETS =
      List.of(
          new Sheet(
              "Cases",
              List.of("case", "npc"),
              List.of(
                  List.of(new Sheet.Words("=1+1 <b> _x0041_"), new Sheet.Numeric(0.1 + 0.2)),
                  List.of(new Sheet.Flag(true), new Sheet.Numeric(Double.NaN)))));

  @TempDir Path folder;

  @Test
  void textStaysTextAndNumbersKeepEveryDigit() throws IOException {
    Map<String, String> entries = entries();
    assertThat(entries.get("xl/sharedStrings.xml")).contains("=1+1 &lt;b&gt; _x005F_x0041_");
    assertThat(entries.get("xl/worksheets/sheet1.xml"))
        .contains("<v>0.30000000000000004</v>")
        .doesNotContain("<f>", "NaN");
  }

  @Test
  void holdsNoTimeOfDayAndLeavesNothingBehind() throws IOException {
    assertThat(entries().get("docProps/core.xml")).doesNotContainPattern("\\d\\d:\\d\\d");
    assertThat(bytes()).isEqualTo(bytes());
    assertThat(folder).isEmptyDirectory();
  }

  private byte[] bytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Workbook.write(SHEETS, folder, out);
    return out.toByteArray();
  }

  private Map<String, String> entries() throws IOException {
    Map<String, String> entries = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        assertThat(entry.getTimeLocal().getYear()).isEqualTo(2000);
        entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return entries;
  }
}
