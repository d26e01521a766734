package mgrid.runtime.component;

import mgrid.runtime.linear.Formulation;

/** A part of a microgrid at work: its physics in one step, and its entries in the ledger. */
public interface Component {

  /**
   * States its variables, limits and costs in the linear programme of optimal dispatch and the
   * lower bound. It may read only signals that depend on no state.
   */
  void constrain(Formulation plan);

  /** Called once dispatch has settled the step: moves its stores on to the next. */
  default void endStep() {}
}
