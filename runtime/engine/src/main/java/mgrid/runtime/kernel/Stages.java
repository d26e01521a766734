package mgrid.runtime.kernel;

import java.util.List;
import java.util.stream.Stream;

/** The tasks of a step, in an order that works: those that a solver waits for, and the rest. */
record Stages(List<Task> beforeSolver, List<Task> rest) {
  List<Task> all() {
    return Stream.concat(beforeSolver.stream(), rest.stream()).toList();
  }

  /** Those that are done for each lane. */
  int operations() {
    return (int) all().stream().filter(Task::variesByLane).count();
  }
}
