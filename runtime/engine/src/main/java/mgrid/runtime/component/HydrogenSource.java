package mgrid.runtime.component;

import java.util.Optional;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;

/** What feeds a fuel cell. Flows are in kW of heating value, as they reach the cell. */
interface HydrogenSource extends Component {

  /** What it can still give in this step. */
  Signal flowLimit();

  void plan(Signal flow);

  void draw(Signal flow);

  void draw(Formulation plan, Linear flow);

  /** Whether the hydrogen is stored electricity, and not made from a fuel. */
  boolean isStorage();

  /** The fuel for each kWh of hydrogen, in money; empty where it burns none. */
  default Optional<Signal> costPerKwh() {
    return Optional.empty();
  }
}
