package mgrid.report.html;

import static j2html.TagCreator.caption;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.i;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.text;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.TagCreator;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.report.Label;
import mgrid.report.Table;

/** The building blocks of the page. */
final class Blocks {
  static final DomContent NOTHING = text("");

  /** The cells that call for the reader's attention. */
  private static final Set<String> ALARMING = Set.of("NO", "FAILED");

  /** A longer table may go on over the page. */
  private static final int MOST_ROWS_KEPT_TOGETHER = 31;

  private Blocks() {}

  static DomContent table(Table table) {
    return table.isEmpty()
        ? NOTHING
        : div(each(table.inWrappedParts(), each -> part(each, Label::in)));
  }

  /** A table whose cells hold users' names, which are shown as they are. */
  static DomContent tableOfNames(Table table) {
    return table.isEmpty() ? NOTHING : part(table, words -> new Label(words, ""));
  }

  /** A headline figure. */
  static DomContent tile(Metric metric, String figure) {
    return div(span(metric.label()), strong(figure), small(metric.name()));
  }

  /** The summary keeps to ASCII, which every terminal shows. */
  static String typeset(String words) {
    return words.replace("+/- ", "± ").replaceAll("(?<=\\d) deg (?=[NSEW]\\b)", "° ");
  }

  /** Keeps each number of a sentence on one line with its unit. */
  static String unbroken(String sentence) {
    return sentence.replaceAll("(?<=\\d) (?=[\\p{L}%×])|(?<=×) ", "\u00a0");
  }

  /** Its words, and the language's name in small type. */
  static DomContent label(Label label) {
    DomContent words = text(typeset(label.words()));
    return label.name().isEmpty() ? words : each(words, text(" "), small(label.name()));
  }

  /** A part of the report, or nothing if it has no content. */
  static DomContent chapter(String title, List<DomContent> blocks) {
    List<DomContent> present = present(blocks);
    return present.isEmpty() ? NOTHING : section(h2(title)).with(present);
  }

  static List<DomContent> tables(Table... tables) {
    return Stream.of(tables).map(Blocks::table).toList();
  }

  private static List<DomContent> present(List<DomContent> blocks) {
    return blocks.stream().filter(block -> !block.equals(NOTHING)).toList();
  }

  private static DomContent part(Table table, Function<String, Label> labels) {
    DomContent head =
        table.header().isEmpty()
            ? NOTHING
            : thead(row("th", table.header(), table.textColumns(), Label::in));
    DomContent body =
        tbody(each(table.rows(), cells -> row("td", cells, table.textColumns(), labels)));
    return div(TagCreator.table(caption(typeset(table.title())), head, body)
            .withCondClass(table.header().isEmpty(), "list"))
        .withClass(table.rows().size() > MOST_ROWS_KEPT_TOGETHER ? "table long" : "table");
  }

  static DomContent figure(String title, DomContent... contents) {
    return TagCreator.figure(figcaption(title)).with(contents);
  }

  /** Two blocks to a row, where the page is wide enough. */
  static DomContent columns(List<DomContent> blocks) {
    List<DomContent> present = present(blocks);
    return present.isEmpty() ? NOTHING : div().withClass("columns").with(present);
  }

  static DomContent note(String words) {
    return p(words).withClass("note");
  }

  static DomContent legend(Stream<DomContent> keys) {
    return div().withClass("legend").with(keys.toList());
  }

  static DomContent key(String name, String colour) {
    return span(i().withStyle("background:" + colour), text(name));
  }

  private static DomContent row(
      String element, List<String> cells, int textColumns, Function<String, Label> labels) {
    ContainerTag<?> row =
        tr().withCondClass(
                cells.get(0).equals("Total") || cells.get(0).endsWith("(worst)"), "marked");
    for (int column = 0; column < cells.size(); column++) {
      String words = cells.get(column);
      boolean alarming = column > 0 && (ALARMING.contains(words) || words.startsWith("NOT MET"));
      String style = (column >= textColumns ? "number" : "") + (alarming ? " bad" : "");
      ContainerTag<?> cell = tag(element).with(label(labels.apply(words)));
      if (!style.isEmpty()) {
        cell.attr("class", style.strip());
      }
      row.with(cell);
    }
    return row;
  }
}
