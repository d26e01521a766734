package mgrid.runtime.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The generated class of a program, and where it expects each signal.
 *
 * @param width the most lanes that it runs: 1 for a lane alone, which needs no loops
 */
record Code(int width, boolean isFused, SignalPlaces layout, StepClass stepClass) {
  /** The largest loop that HotSpot still unrolls, and so vectorises, with its default flags. */
  private static final int PLAIN_WEIGHT = 27;

  /** With no loop, only the size of a method that the JIT compiler accepts is a limit. */
  private static final int SCALAR_WEIGHT = 120;

  /**
   * HotSpot inlines some 50 calls of the Vector API in one go. In a larger loop it often leaves
   * vectors as objects, which is ten times as slow. AVX2 would run out of registers too.
   */
  private static final int FUSED_WEIGHT = 44;

  private static final int SHARED_TASKS_PER_METHOD = 100;

  private static final String PLAIN_CLASS = "mgrid/PlainStep";

  /** The launchers name it, to have it optimised early. */
  private static final String FUSED_CLASS = "mgrid/FusedStep";

  static Code single(Program program) {
    return of(
        program, program.stages, 1, Scheduler.Limits.unrolled(SCALAR_WEIGHT), LoopWriter.plain());
  }

  /** Small loops, which the JIT compiler vectorises by itself. */
  static Code plain(Program program) {
    return of(
        program,
        program.stages,
        Program.WIDEST,
        Scheduler.Limits.unrolled(PLAIN_WEIGHT),
        LoopWriter.plain());
  }

  /** Larger loops on the Vector API. */
  static Code fused(Program program, Signs signs) {
    return of(
        program,
        Idioms.shorten(program.stages),
        Program.WIDEST,
        Scheduler.Limits.fused(FUSED_WEIGHT),
        LoopWriter.fused(signs));
  }

  private static Code of(
      Program program, Stages stages, int width, Scheduler.Limits limits, LoopWriter writer) {
    SignalPlaces layout = new SignalPlaces(width);
    for (Task task : stages.all()) {
      task.operands().stream().filter(Code::outlastsLoops).forEach(layout::pin);
      if (task instanceof Task.Keep keep) {
        layout.pin(keep.place());
      }
    }
    program.totals.values().forEach(state -> layout.pin(state.value()));
    program.levels.forEach(state -> layout.pin(state.value()));
    List<List<Task>> early = groups(stages.beforeSolver(), limits);
    List<List<Task>> late = groups(stages.rest(), limits);
    layout.place(
        Stream.concat(early.stream(), late.stream())
            .filter(group -> group.get(0).variesByLane())
            .toList());
    String name = limits.isFused() ? FUSED_CLASS : PLAIN_CLASS;
    return new Code(
        width,
        limits.isFused(),
        layout,
        Steppers.of(StepWriter.write(name, early, late, layout, writer)));
  }

  /** The tasks that all lanes share, then the loops. */
  private static List<List<Task>> groups(List<Task> stage, Scheduler.Limits limits) {
    List<Task> shared = stage.stream().filter(task -> !task.variesByLane()).toList();
    List<List<Task>> groups = new ArrayList<>();
    for (int i = 0; i < shared.size(); i += SHARED_TASKS_PER_METHOD) {
      groups.add(shared.subList(i, Math.min(shared.size(), i + SHARED_TASKS_PER_METHOD)));
    }
    groups.addAll(Scheduler.pack(stage.stream().filter(Task::variesByLane).toList(), limits));
    return groups;
  }

  private static boolean outlastsLoops(Signal signal) {
    return !(signal.variesByLane && signal.variesByStep && signal.node instanceof Node.Apply);
  }
}
