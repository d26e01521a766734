package mgrid.runtime.matpower;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A table of numbers; a single number is one of 1 by 1.
 *
 * @param lines where in the file each row was written
 */
record Matrix(double[][] rows, int[] lines) {

  static Matrix of(int line, double... row) {
    return new Matrix(new double[][] {row}, new int[] {line});
  }

  int height() {
    return rows.length;
  }

  int width() {
    return rows.length == 0 ? 0 : rows[0].length;
  }

  boolean isNumber() {
    return height() == 1 && width() == 1;
  }

  /** An entry; a single number stands for all. */
  double at(int row, int column) {
    return isNumber() ? rows[0][0] : rows[row][column];
  }

  DoubleStream entries() {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream);
  }

  String shape() {
    return height() + " by " + width();
  }

  Matrix map(DoubleUnaryOperator function) {
    return combine((own, same) -> function.applyAsDouble(own), this);
  }

  /** Entry by entry, with one of the same shape or with a single number. */
  Matrix combine(DoubleBinaryOperator operator, Matrix other) {
    Matrix shape = isNumber() ? other : this;
    double[][] result = new double[shape.height()][shape.width()];
    for (int i = 0; i < result.length; i++) {
      for (int j = 0; j < result[i].length; j++) {
        result[i][j] = operator.applyAsDouble(at(i, j), other.at(i, j));
      }
    }
    return new Matrix(result, shape.lines);
  }

  /** Some rows and columns, counted from 0. */
  record Selection(int[] rows, int[] columns) {}

  Matrix select(Selection selection) {
    return new Matrix(
        Arrays.stream(selection.rows())
            .mapToObj(
                row ->
                    Arrays.stream(selection.columns())
                        .mapToDouble(column -> rows[row][column])
                        .toArray())
            .toArray(double[][]::new),
        Arrays.stream(selection.rows()).map(row -> lines[row]).toArray());
  }

  /** A copy in which the selected entries are replaced. */
  Matrix with(Selection selection, Matrix values) {
    Matrix copy = map(value -> value);
    for (int i = 0; i < selection.rows().length; i++) {
      for (int j = 0; j < selection.columns().length; j++) {
        copy.rows[selection.rows()[i]][selection.columns()[j]] = values.at(i, j);
      }
    }
    return copy;
  }
}
