package mgrid.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rows of finished text, which the summary and the HTML report each lay out in their own way.
 *
 * @param header empty for a list of names and values
 * @param textColumns how many columns, from the left, hold words; the others hold numbers
 */
public record Table(String title, List<String> header, List<List<String>> rows, int textColumns) {

  /** In characters. */
  private static final int WIDEST = 132;

  private static final int WRAPPED_WORDS = 26;
  private static final int WRAPPED_HEADING = 9;

  /** Some cells, and then more. */
  public static List<String> row(List<String> first, Stream<String> rest) {
    return Stream.concat(first.stream(), rest).toList();
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Without a column, if none of its rows has anything in it. */
  Table withoutEmpty(int column) {
    if (!rows.stream().allMatch(cells -> cells.get(column).isEmpty())) {
      return this;
    }
    UnaryOperator<List<String>> cut =
        cells -> row(cells.subList(0, column), cells.stream().skip(column + 1L));
    return new Table(
        title,
        cut.apply(header),
        rows.stream().map(cut).toList(),
        column < textColumns ? textColumns - 1 : textColumns);
  }

  /** The title, then the rows in aligned columns. */
  public String asText() {
    return inParts().stream().map(Table::partAsText).collect(Collectors.joining("\n"));
  }

  /** A table too wide for a page goes on below itself, with its first column repeated. */
  public List<Table> inParts() {
    return inParts(widths());
  }

  /** The same for a page on which headings and words may wrap. */
  public List<Table> inWrappedParts() {
    int[] widths = new Table(title, List.of(), rows, textColumns).widths();
    Arrays.setAll(
        widths,
        column ->
            column < textColumns
                ? Math.min(widths[column], WRAPPED_WORDS)
                : Math.max(widths[column], WRAPPED_HEADING));
    return inParts(widths);
  }

  private List<Table> inParts(int[] widths) {
    if (textColumns >= widths.length) {
      return List.of(this);
    }
    List<Table> parts = new ArrayList<>();
    int from = 1;
    int width = widths[0];
    for (int column = 1; column < widths.length; column++) {
      if (column > from && width + 2 + widths[column] > WIDEST) {
        parts.add(part(from, column));
        from = column;
        width = widths[0];
      }
      width += 2 + widths[column];
    }
    parts.add(part(from, widths.length));
    return parts;
  }

  private Table part(int from, int to) {
    UnaryOperator<List<String>> cut =
        cells ->
            Stream.concat(cells.stream().limit(1), cells.stream().limit(to).skip(from)).toList();
    return new Table(
        from == 1 ? title : title + ", continued",
        cut.apply(header),
        rows.stream().map(cut).toList(),
        from == 1 ? textColumns : Math.min(1, textColumns));
  }

  /** The names in the header stand on a line of their own, under its words. */
  private List<List<String>> lines() {
    List<Label> labels = header.stream().map(Label::in).toList();
    Stream<List<String>> head =
        Stream.of(
                labels.stream().map(Label::words).toList(),
                labels.stream()
                    .map(each -> each.name().isEmpty() ? "" : "[" + each.name() + "]")
                    .toList())
            .filter(line -> !line.stream().allMatch(String::isEmpty));
    return Stream.concat(head, rows.stream()).toList();
  }

  private int[] widths() {
    int[] widths = new int[lines().stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> line : lines()) {
      for (int i = 0; i < line.size(); i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    return widths;
  }

  private String partAsText() {
    int[] widths = widths();
    StringBuilder text = new StringBuilder(title).append('\n');
    lines().forEach(line -> text.append(aligned(line, widths)).append('\n'));
    return text.toString();
  }

  private String aligned(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      String padding = " ".repeat(widths[i] - cell.length());
      line.append("  ").append(i < textColumns ? cell + padding : padding + cell);
    }
    return line.toString().stripTrailing();
  }
}
