package mgrid.runtime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a file that hold something. They are read as a stream, as often as needed. */
public interface Rows {

  /** Gives each row to the visitor, until it returns false. */
  void scan(Predicate<Row> visitor);

  /** How the rows are stored, as "UTF-8, separated by commas". */
  String description();

  /** The character between cells; 0 where there is none. */
  default char separator() {
    return 0;
  }

  /** Each line as one cell, for a format whose fields have fixed widths. */
  default Rows uncut() {
    return this;
  }

  /** The first rows. */
  default List<Row> head(int count) {
    List<Row> head = new ArrayList<>();
    scan(row -> head.add(row) && head.size() < count);
    return head;
  }
}
