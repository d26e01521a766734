package mgrid.runtime.component;

import mgrid.runtime.kernel.Signal;

/** What feeds a fuel cell. Flows are in kW of heating value, as they reach the cell. */
interface HydrogenSource extends Component {

  /** What it can still give in this step. */
  Signal flowLimit();

  void plan(Signal flow);

  void draw(Signal flow);

  /** Whether the hydrogen is stored electricity, and not made from a fuel. */
  boolean isStorage();
}
