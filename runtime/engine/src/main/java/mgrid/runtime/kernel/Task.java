package mgrid.runtime.kernel;

import java.util.List;
import java.util.Optional;

/** One thing that a step does. */
sealed interface Task {

  /** The signals it reads. */
  List<Signal> operands();

  /** Whether it is done for each lane, or once for all. */
  boolean variesByLane();

  /** What it must write to memory, if anything. */
  Optional<Keep> stored(SignalPlaces layout);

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

    @Override
    public Optional<Keep> stored(SignalPlaces layout) {
      return layout.holds(result) ? Optional.of(new Keep(result, result)) : Optional.empty();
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

    @Override
    public Optional<Keep> stored(SignalPlaces layout) {
      return Optional.of(this);
    }
  }
}
