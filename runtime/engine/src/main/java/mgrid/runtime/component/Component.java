package mgrid.runtime.component;

/** A part of a microgrid at work: its physics in one step, and its entries in the ledger. */
public interface Component {

  /** Called once dispatch has settled the step: moves its stores on to the next. */
  default void endStep() {}
}
