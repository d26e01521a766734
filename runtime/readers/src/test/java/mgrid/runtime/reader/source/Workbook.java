package mgrid.runtime.reader.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least of ECMA-376 that makes a workbook. */
final class Workbook {
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> sheets = new LinkedHashMap<>();

  private String shared = "";

  static String text(String text) {
    return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
  }

  static String number(double value) {
    return "<c><v>" + value + "</v></c>";
  }

  static String date(double serial) {
    return "<c s=\"1\"><v>" + serial + "</v></c>";
  }

  static String time(double shareOfDay) {
    return "<c s=\"2\"><v>" + shareOfDay + "</v></c>";
  }

  static String percentage(double share) {
    return "<c s=\"4\"><v>" + share + "</v></c>";
  }

  static String formula(double value) {
    return "<c s=\"3\"><f>A1*2</f><v>" + value + "</v></c>";
  }

  Workbook sheet(String name, String header, Stream<String> rows) {
    StringBuilder xml = new StringBuilder();
    int number = 0;
    for (String row : Stream.concat(Stream.of(header), rows).toList()) {
      xml.append("<row r=\"").append(++number).append("\">");
      char column = 'A';
      for (String cell : row.split("(?=<c[ >])")) {
        xml.append("<c r=\"").append(column++).append(number).append('"').append(cell.substring(2));
      }
      xml.append("</row>");
    }
    sheets.put(name, "<worksheet><sheetData>" + xml + "</sheetData></worksheet>");
    return this;
  }

  /** A sheet as the XML of its rows. */
  Workbook rawSheet(String rows) {
    sheets.put("Data", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return this;
  }

  Workbook sharing(String items) {
    shared = items;
    return this;
  }

  byte[] bytes(boolean from1904) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    sheets.forEach(
        (name, xml) -> {
          int id = parts.size() + 1;
          parts.put("xl/worksheets/sheet" + id + ".xml", xml);
          names.append("<sheet name=\"%s\" sheetId=\"%s\" r:id=\"r%2$s\"/>".formatted(name, id));
          links.append(
              "<Relationship Id=\"r%s\" Type=\"%s/worksheet\" Target=\"worksheets/sheet%1$s.xml\"/>"
                  .formatted(id, OFFICE));
        });
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName="/xl/workbook.xml" ContentType="%ssheet.main+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="%1$sstyles+xml"/></Types>"""
            .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"%s\"><workbookPr date1904=\"%s\"/><sheets>%s</sheets></workbook>"
            .formatted(OFFICE, from1904 ? 1 : 0, names));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
        <numFmt numFmtId="165" formatCode="0.0&quot; kWh&quot;;[Red]0"/></numFmts><cellXfs>
        <xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="165"/><xf numFmtId="10"/>
        </cellXfs></styleSheet>""");
    parts.put("xl/sharedStrings.xml", "<sst>" + shared + "</sst>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
