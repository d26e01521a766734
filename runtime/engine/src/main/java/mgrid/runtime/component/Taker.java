package mgrid.runtime.component;

import mgrid.runtime.kernel.Signal;

/** Takes power that is left over. */
public interface Taker extends Connected {

  /** The most it can take in this step. */
  Signal room();

  /** Whether a supplier would undo what it takes, so that the two never work in the same step. */
  default boolean isOpposedBy(Supplier supplier) {
    return equals(supplier);
  }

  /** Called once. */
  void take(Signal intake);
}
