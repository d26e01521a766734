package mgrid.runtime.network;

import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;

/** The sparse LU factors of one Jacobian, which solve the equations of many lanes at once. */
final class JacobianFactors {
  private final DMatrixSparseCSC lower;
  private final DMatrixSparseCSC upper;

  /** For each equation, the row of the factors that it stands in. */
  private final int[] rows;

  private JacobianFactors(LuUpLooking_DSCC factors) {
    lower = factors.getL();
    upper = factors.getU();
    rows = factors.getPinv();
  }

  /** Empty where the matrix is singular. */
  static Optional<JacobianFactors> of(DMatrixSparseCSC jacobian) {
    LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);
    return factors.decompose(jacobian)
        ? Optional.of(new JacobianFactors(factors))
        : Optional.empty();
  }

  int rowOf(int equation) {
    return rows[equation];
  }

  /**
   * Turns residuals, each at {@link #rowOf} its equation, into the changes of the unknowns. A
   * column of L has its diagonal of 1 first, and one of U has its diagonal last.
   */
  void solve(double[][] values, int lanes) {
    for (int column = 0; column < lower.numCols; column++) {
      for (int k = lower.col_idx[column] + 1; k < lower.col_idx[column + 1]; k++) {
        subtract(values[lower.nz_rows[k]], lower.nz_values[k], values[column], lanes);
      }
    }
    for (int column = upper.numCols - 1; column >= 0; column--) {
      int diagonal = upper.col_idx[column + 1] - 1;
      scale(values[column], 1 / upper.nz_values[diagonal], lanes);
      for (int k = upper.col_idx[column]; k < diagonal; k++) {
        subtract(values[upper.nz_rows[k]], upper.nz_values[k], values[column], lanes);
      }
    }
  }

  private static void subtract(double[] from, double factor, double[] term, int lanes) {
    for (int i = 0; i < lanes; i++) {
      from[i] -= factor * term[i];
    }
  }

  private static void scale(double[] values, double factor, int lanes) {
    for (int i = 0; i < lanes; i++) {
      values[i] *= factor;
    }
  }
}
