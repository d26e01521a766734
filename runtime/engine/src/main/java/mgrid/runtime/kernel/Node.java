package mgrid.runtime.kernel;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mgrid.runtime.time.LaneSeries;

/** Where a signal's value comes from. */
sealed interface Node {

  /** The same in every lane and step. */
  record Constant(double value) implements Node {}

  /** One value a step, the same in every lane. */
  record Series(double[] values) implements Node {}

  /** One value a lane, the same in every step. */
  record Input(ToDoubleFunction<Lane> value) implements Node {}

  /** Filled by ordinary code before each step. */
  record Feed(Function<List<Lane>, LaneSeries> source) implements Node {}

  /** One of the results of the graph's solver. */
  record Solution(int index) implements Node {}

  /** What the step before left. */
  record Memory(State state) implements Node {}

  /** Arithmetic on other signals. */
  record Apply(Op op, Signal left, Signal right) implements Node {
    List<Signal> operands() {
      return op.isUnary() || left == right ? List.of(left) : List.of(left, right);
    }
  }
}
