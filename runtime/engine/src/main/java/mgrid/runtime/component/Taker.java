package mgrid.runtime.component;

import mgrid.runtime.kernel.Signal;

/** Takes power that is left over. */
public interface Taker extends Connected {

  /** The most it can take in this step. */
  Signal room();

  /** Called once. */
  void take(Signal intake);
}
