package mgrid.runtime.matpower;

import java.util.Objects;
import mgrid.catalogue.problem.BadInputException;

/** A row of a case's table, read by MATPOWER's names for the columns. */
record CaseRow(String file, int line, double[] values) {

  /** A value that must be finite. */
  double get(String column) {
    double value = unbounded(column);
    if (Double.isInfinite(value)) {
      throw error(column + " is infinite", "give it a finite value");
    }
    return value;
  }

  double unbounded(String column) {
    int index = Objects.requireNonNull(Columns.ALL.get(column));
    if (index > values.length) {
      throw error(
          "this row has " + values.length + " columns, and " + column + " is column " + index,
          "add the missing columns");
    }
    if (Double.isNaN(values[index - 1])) {
      throw error(
          column + " is not a number", "give it a value, or mend the statement that works it out");
    }
    return values[index - 1];
  }

  double positive(String column) {
    if (get(column) <= 0) {
      throw error(column + " is " + get(column), "give it a value above 0");
    }
    return get(column);
  }

  int whole(String column, int low, int high) {
    double value = get(column);
    if (value != Math.rint(value) || value < low || value > high) {
      throw error(column + " is " + value, "give it a whole number from " + low + " to " + high);
    }
    return (int) value;
  }

  BadInputException error(String cause, String cure) {
    return Matpower.error(file, line, cause, cure);
  }
}
