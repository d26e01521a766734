package mgrid.runtime.kernel;

import java.util.List;

/** One thing that a step does. */
sealed interface Task {

  /** The signals it reads. */
  List<Signal> operands();

  /** Whether it is done for each lane, or once for all. */
  boolean variesByLane();

  /** Works out a signal. */
  record Compute(Signal result, Node.Apply apply) implements Task {
    @Override
    public List<Signal> operands() {
      return apply.operands();
    }

    @Override
    public boolean variesByLane() {
      return result.variesByLane;
    }
  }

  /** Copies a value to a place that outlasts the step: a state's, or an observer's. */
  record Keep(Signal value, Signal place) implements Task {
    @Override
    public List<Signal> operands() {
      return List.of(value);
    }

    @Override
    public boolean variesByLane() {
      return place.variesByLane;
    }
  }
}
