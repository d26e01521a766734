package mgrid.runtime.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Unit;
import mgrid.runtime.stamp.SeriesColumns;
import mgrid.runtime.table.Cell;
import mgrid.runtime.table.Column;
import mgrid.runtime.table.DataTable;
import mgrid.runtime.table.HeaderUnit;

/** A unit that a table states away from its column's header: above the table, or in every row. */
final class StatedUnit {
  private static final String[] KEYS = {
    "unit",
    "units",
    "uom",
    "unitofmeasure",
    "unitofmeasurement",
    "usageunit",
    "consumptionunit",
    "energyunit",
    "unite",
    "einheit",
    "unidad",
    "unita",
    "eenheid"
  };
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?im)\\b(?:values|readings|data|werte|valeurs)(?: are)? (?:in|en) (\\S+?)[.,;)]?(?: |$)");

  /** Among several columns, those that the unit of a meter's file is meant for. */
  private static final Pattern METERED =
      Pattern.compile(
          "(?!.*(cost|price|reactive)).*(value|valeur|wert|reading|quantity|usage|consum|generation|import|export|delivered|received).*|net");

  private StatedUnit() {}

  /**
   * Gives the unit to the columns that have none of their own.
   *
   * @param written the table as the file has it
   * @param table the same, with a row for each interval
   */
  static DataTable apply(DataTable written, DataTable table) {
    Optional<String> unit = find(written);
    if (unit.isEmpty()) {
      return table;
    }
    List<Column> data = SeriesColumns.of(table);
    Predicate<Column> meant =
        column ->
            data.contains(column)
                && (data.size() == 1 || METERED.matcher(column.key()).matches())
                && HeaderUnit.of(column).isEmpty()
                && HeaderUnit.unread(column).isEmpty();
    return table.withColumns(
        table.columns().stream()
            .map(column -> meant.test(column) ? column.labelled(unit.get()) : column)
            .toList());
  }

  private static Optional<String> find(DataTable table) {
    Preamble preamble = new Preamble(table);
    return Stream.of(
            table.withKey(KEYS).map(table::constant).stream(),
            table.columns(Cell.TEXT).stream()
                .flatMap(column -> HeaderUnit.inBrackets(table.constant(column)).stream())
                .map(Unit::symbol),
            Stream.of(preamble.value(KEYS)),
            SENTENCE.matcher(preamble.text()).results().map(match -> match.group(1)))
        .flatMap(texts -> texts)
        .filter(StatedUnit::looksLikeUnit)
        .findFirst();
  }

  private static boolean looksLikeUnit(String text) {
    Column labelled = new Column(0, "", List.of(text), Cell.NUMBER);
    return HeaderUnit.of(labelled).isPresent() || HeaderUnit.unread(labelled).isPresent();
  }
}
