package mgrid.runtime.planner;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.linear.LinearProgram;
import mgrid.runtime.linear.SizingProgram;

/**
 * Finds the columns of a year that no design needs: those that every design holds at 0, and
 * forbidden shedding in the steps where a grid can always serve the load.
 */
final class NeedlessColumns {
  private final SizingProgram.Year year;
  private final List<Domain> domains;
  private final LinearProgram.Rows rows;
  private final BitSet shedding;

  /** For each column, the upper bound that it has at the least favourable sizes. */
  private final double[] leastRoom;

  /** The columns that can rise to their limits, whatever the others do. */
  private final BitSet free = new BitSet();

  private NeedlessColumns(SizingProgram.Year year, List<Domain> domains) {
    this.year = year;
    this.domains = domains;
    rows = year.base().rows();
    shedding = year.base().forbiddenFlows();
    leastRoom = upperBounds(-1);
  }

  static BitSet of(SizingProgram.Year year, List<Domain> domains) {
    NeedlessColumns finder = new NeedlessColumns(year, domains);
    BitSet needless = finder.replaceableShedding();
    double[] mostRoom = finder.upperBounds(1);
    IntStream.range(0, mostRoom.length).filter(each -> mostRoom[each] == 0).forEach(needless::set);
    return needless;
  }

  private BitSet replaceableShedding() {
    // An import is free if its month's peak is, and that peak if the demand that is billed is.
    int known;
    do {
      known = free.cardinality();
      findFreeColumns();
    } while (free.cardinality() > known);

    double[] lowest = extreme(rows.constants(), year.constantSlopes(), -1);
    BitSet replaceable = (BitSet) shedding.clone();
    for (int row = 0; row < lowest.length; row++) {
      clearThoseNeeded(row, -lowest[row], 1, replaceable);
    }
    return replaceable;
  }

  private void findFreeColumns() {
    BitSet found = new BitSet();
    found.set(0, leastRoom.length);
    found.andNot(shedding);
    for (int row = 0; row < rows.constants().length; row++) {
      clearThoseNeeded(row, Double.POSITIVE_INFINITY, -1, found);
    }
    free.or(found);
  }

  /**
   * Unless a free column can make up what a row lacks, clears its columns whose factors have a
   * sign. An equation clears them all.
   */
  private void clearThoseNeeded(int row, double lack, int sign, BitSet columns) {
    boolean equation = rows.equations().get(row);
    if (equation || !canMakeUp(row, lack)) {
      for (int term = rows.starts()[row]; term < rows.starts()[row + 1]; term++) {
        if (equation || sign * rows.factors()[term] > 0) {
          columns.clear(rows.columns()[term]);
        }
      }
    }
  }

  private boolean canMakeUp(int row, double lack) {
    for (int term = rows.starts()[row]; term < rows.starts()[row + 1]; term++) {
      int column = rows.columns()[term];
      double factor = rows.factors()[term];
      if (factor > 0 && free.get(column) && factor * leastRoom[column] >= lack) {
        return true;
      }
    }
    return false;
  }

  private double[] upperBounds(int sign) {
    LinearProgram base = year.base();
    return base.withBounds(
            extreme(base.limits().values(), year.limitSlopes(), sign), rows.constants())
        .upperBounds();
  }

  /** The highest that each value gets for any sizes, or with a sign of -1 the lowest. */
  private double[] extreme(double[] atZero, double[][] slopes, int sign) {
    double[] values = atZero.clone();
    for (int size = 0; size < slopes.length; size++) {
      double low = domains.get(size).low();
      double high = domains.get(size).high();
      for (int i = 0; i < values.length; i++) {
        values[i] += slopes[size][i] * (sign * slopes[size][i] > 0 ? high : low);
      }
    }
    return values;
  }
}
