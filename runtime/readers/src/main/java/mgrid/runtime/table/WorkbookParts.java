package mgrid.runtime.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the sheets of an .xlsx workbook share: their list, their styles and their texts. */
final class WorkbookParts {
  private static final Pattern NOT_FIELDS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]hH]*]|[_*].");
  private static final int MOST_SHEETS = 10_000;

  /** How a cell's style shows its number. */
  enum Shown {
    NUMBER,
    DATE,
    PERCENTAGE
  }

  /** A sheet, and the part of the archive that holds it. */
  record Sheet(String name, String part, boolean visible) {}

  private final WorkbookArchive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Shown> styles = new ArrayList<>();

  /** End to end, since a million timestamps as strings would fill the heap. */
  private final StringBuilder texts = new StringBuilder();

  private final int[] textEnds;
  private boolean from1904;

  WorkbookParts(WorkbookArchive archive) {
    this.archive = archive;
    String main = archive.mainPart();
    Map<String, String> parts = new HashMap<>();
    archive.walk("xl/_rels/" + main.substring(3) + ".rels", xml -> readLinks(xml, parts));
    archive.walk(main, xml -> readSheets(xml, parts));
    archive.walk(parts.getOrDefault("styles", "xl/styles.xml"), this::readStyles);
    GrowingArray.Ints ends = new GrowingArray.Ints();
    archive.walk(
        parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), xml -> readTexts(xml, ends));
    textEnds = ends.drain();
    if (sheets.isEmpty()) {
      throw archive.damaged();
    }
  }

  WorkbookArchive archive() {
    return archive;
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** The date that the serial number 0 stands for. */
  LocalDateTime dayZero() {
    return from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
  }

  Shown shown(int style) {
    return style >= 0 && style < styles.size() ? styles.get(style) : Shown.NUMBER;
  }

  String sharedText(int index) {
    if (index < 0 || index >= textEnds.length) {
      throw archive.damaged();
    }
    return texts.substring(index == 0 ? 0 : textEnds[index - 1], textEnds[index]);
  }

  /** The current element's runs of text, without their phonetic guides. */
  String richText(XmlCursor xml) {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("t")) {
        FileLimits.checkCell(archive.origin(), text.append(xml.text()).length());
      } else if (xml.name().equals("rPh")) {
        xml.text();
      }
    }
    return text.toString();
  }

  /** Each part goes by its id and by the last word of its type. */
  private void readLinks(XmlCursor xml, Map<String, String> parts) {
    while (xml.nextWithin(0) && parts.size() < 2 * MOST_SHEETS) {
      String target = xml.attribute("Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = xml.attribute("Type");
      parts.put(xml.attribute("Id"), part);
      parts.put(type.substring(type.lastIndexOf('/') + 1), part);
    }
  }

  private void readSheets(XmlCursor xml, Map<String, String> parts) {
    while (xml.nextWithin(0)) {
      if (xml.name().equals("workbookPr")) {
        from1904 |= xml.attribute("date1904").matches("1|true");
      } else if (xml.name().equals("sheet")) {
        boolean visible = !xml.attribute("state").matches("hidden|veryHidden");
        String part = parts.getOrDefault(xml.attribute("id"), "");
        sheets.add(new Sheet(xml.attribute("name"), part, visible));
        if (sheets.size() > MOST_SHEETS) {
          throw FileLimits.exceeded(archive.origin(), MOST_SHEETS + " sheets");
        }
      }
    }
  }

  private void readStyles(XmlCursor xml) {
    Map<Integer, Shown> custom = new HashMap<>();
    while (xml.nextWithin(0)) {
      if (xml.name().equals("numFmt")) {
        custom.put(formatId(xml), ofFormat(xml.attribute("formatCode")));
      } else if (xml.name().equals("cellXfs")) {
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
          if (xml.name().equals("xf")) {
            styles.add(custom.getOrDefault(formatId(xml), builtIn(formatId(xml))));
          }
        }
      }
    }
  }

  private void readTexts(XmlCursor xml, GrowingArray.Ints ends) {
    long size = 0;
    while (xml.nextWithin(0)) {
      if (xml.name().equals("si")) {
        String text = richText(xml);
        size += text.length() + Integer.BYTES;
        if (size > FileLimits.SHARED_TEXT) {
          throw FileLimits.exceeded(
              archive.origin(), FileLimits.SHARED_TEXT / 1_000_000 + " MB of text in its cells");
        }
        ends.add(texts.append(text).length());
      }
    }
  }

  private static int formatId(XmlCursor xml) {
    return (int) NumberText.valueOf(xml.attribute("numFmtId"));
  }

  /** ECMA-376 reserves these ids, the East Asian dates and times included. */
  private static Shown builtIn(int id) {
    if ((id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 58 && id / 2 != 24)) {
      return Shown.DATE;
    }
    return id == 9 || id == 10 ? Shown.PERCENTAGE : Shown.NUMBER;
  }

  /** A % in quotes is only a label, and does not multiply the number by 100. */
  private static Shown ofFormat(String format) {
    String fields =
        NOT_FIELDS.matcher(format.substring(0, Math.min(format.length(), 255))).replaceAll("");
    if (fields.matches("(?i)[^#?]*[ydh][^#?]*")) {
      return Shown.DATE;
    }
    return fields.contains("%") ? Shown.PERCENTAGE : Shown.NUMBER;
  }
}
