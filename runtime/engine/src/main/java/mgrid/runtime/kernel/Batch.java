package mgrid.runtime.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import mgrid.runtime.time.LaneSeries;
import org.jspecify.annotations.Nullable;

/** One run of a program over some lanes. */
final class Batch {
  /** The lanes of the widest vector. The JIT compiler needs to see loops of at least two. */
  static final int VECTOR = 8;

  private record SeriesCell(double[] values, int cell) {}

  /** {@code values} has one for each lane that it fills, and goes to a place in {@code target}. */
  private record Feed(LaneSeries source, double[] values, double[] target, int place) {}

  private record Watcher(
      Program.Watch watch, Observer observer, double[][] values, double[][] totals) {}

  private record Solving(Observer code, double[][] values, double[][] results, List<Signal> used) {}

  private final Program program;
  private final SignalPlaces layout;
  private final Stepper stepper;

  /** The columns of the first lane, and after the last vector. */
  private final int first;

  private final int end;
  private final List<Lane> lanes;
  private final double[] rows;
  private final double[] cells;
  private final double[] fed;

  private final FixedValues fixed;

  private final SeriesCell[] series;
  private final List<Feed> feeds = new ArrayList<>();
  private final List<Watcher> watchers = new ArrayList<>();
  private final @Nullable Solving solving;

  Batch(Program program, Code code, List<Lane> lanes, FixedValues fixed, int steps) {
    this.program = program;
    this.layout = code.layout();
    this.stepper = code.stepClass().stepper();
    this.fixed = fixed;
    this.lanes = lanes;
    int paddedLanes = Math.max(2, (lanes.size() + VECTOR - 1) / VECTOR) * VECTOR;
    rows = new double[layout.rowValues()];
    cells = new double[layout.cells()];
    first =
        code.isFused() && steps >= Alignment.WORTH_STEPS
            ? Alignment.firstColumn(stepper, rows, cells, paddedLanes)
            : 0;
    end = first + paddedLanes;
    fed = new double[lanes.size()];
    fixed.forEach(this::write);
    series =
        program.signals.stream()
            .filter(signal -> signal.node instanceof Node.Series)
            .map(signal -> new SeriesCell(((Node.Series) signal.node).values(), layout.of(signal)))
            .toArray(SeriesCell[]::new);
    solving = program.stages.beforeSolver().isEmpty() ? null : solving();
    for (Program.Watch watch : program.watches) {
      watchers.add(
          new Watcher(
              watch,
              watch.tap().observer().apply(lanes),
              new double[watch.places().size()][lanes.size()],
              new double[watch.tap().totals().size()][lanes.size()]));
    }
  }

  double[][] run(Window window) {
    begin(window);
    return finish(window);
  }

  /** By total, then by lane. */
  double[][] gather(List<Total> wanted, Window window) {
    begin(window);
    for (int offset = 0; offset < window.steps(); offset++) {
      advance(window.step(offset), true);
    }
    double[][] byTotal = new double[wanted.size()][lanes.size()];
    for (int i = 0; i < byTotal.length; i++) {
      read(Objects.requireNonNull(program.totals.get(wanted.get(i))).value(), byTotal[i]);
    }
    return byTotal;
  }

  /** As {@link #run}, with what each lane's carried states began and ended with. */
  List<CycleSearch.Pass> runAsPasses(Window window) {
    begin(window);
    double[][] starts = carriedByLane();
    double[][] totals = finish(window);
    double[][] ends = carriedByLane();
    return IntStream.range(0, totals.length)
        .mapToObj(lane -> new CycleSearch.Pass(starts[lane], ends[lane], totals[lane]))
        .toList();
  }

  /** The floor and the top of each of a lane's cyclic levels. */
  CycleSearch.Bounds bounds(int lane) {
    List<Graph.Cyclic> levels = program.graph().cyclic;
    CycleSearch.Bounds bounds =
        new CycleSearch.Bounds(new double[levels.size()], new double[levels.size()]);
    for (int i = 0; i < levels.size(); i++) {
      bounds.floors()[i] = fixed.of(levels.get(i).floor())[lane];
      bounds.tops()[i] = fixed.of(levels.get(i).top())[lane];
    }
    return bounds;
  }

  private void begin(Window window) {
    reset();
    if (lanes.get(0).start().length > 0) {
      setLevels(
          lanes.stream().map(Lane::start).toArray(double[][]::new), lanes.get(0).start().length);
    } else if (!program.carried.isEmpty()) {
      for (int offset = -window.warmUp(); offset < 0; offset++) {
        advance(window.step(offset), false);
      }
      double[][] warm = carriedByLane();
      reset();
      setLevels(warm, program.graph().cyclic.size());
    }
  }

  private double[][] carriedByLane() {
    double[][] byLane = new double[lanes.size()][program.carried.size()];
    for (int i = 0; i < program.carried.size(); i++) {
      read(program.carried.get(i).value(), fed);
      scatter(fed, i, byLane);
    }
    return byLane;
  }

  /** Sets the first so many of the levels. */
  private void setLevels(double[][] byLane, int count) {
    for (int i = 0; i < count; i++) {
      for (int lane = 0; lane < fed.length; lane++) {
        fed[lane] = byLane[lane][i];
      }
      write(program.levels.get(i).value(), fed);
    }
  }

  private double[][] finish(Window window) {
    int[] marks = window.marks();
    double[][] byLane =
        new double[lanes.size()][program.totalCount() + marks.length * program.levelCount()];
    int mark = 0;
    for (int offset = 0; offset < window.steps(); offset++) {
      if (mark < marks.length && marks[mark] == offset) {
        noteLevels(program.totalCount() + mark++ * program.levelCount(), byLane);
      }
      int step = window.step(offset);
      advance(step, true);
      for (int i = 0; i < watchers.size(); i++) {
        show(watchers.get(i), step);
      }
    }
    noteTotals(byLane);
    return byLane;
  }

  private void noteLevels(int from, double[][] byLane) {
    for (int i = 0; i < program.levels.size(); i++) {
      read(program.levels.get(i).value(), fed);
      scatter(fed, from + i, byLane);
    }
  }

  private void reset() {
    feeds.clear();
    for (Signal signal : program.signals) {
      if (signal.node instanceof Node.Feed feed) {
        feeds.add(
            signal.variesByLane
                ? new Feed(feed.source().apply(lanes), fed, rows, first + layout.of(signal))
                : new Feed(
                    feed.source().apply(lanes.subList(0, 1)),
                    new double[1],
                    cells,
                    layout.of(signal)));
      } else if (signal.node instanceof Node.Memory memory) {
        write(signal, fixed.of(memory.state().initial));
      }
    }
  }

  private void advance(int step, boolean solve) {
    for (SeriesCell source : series) {
      cells[source.cell()] = source.values()[step];
    }
    for (int i = 0; i < feeds.size(); i++) {
      Feed feed = feeds.get(i);
      feed.source().fill(step, feed.values());
      System.arraycopy(feed.values(), 0, feed.target(), feed.place(), feed.values().length);
    }
    if (solving != null) {
      stepper.beforeSolver(rows, cells, end);
      if (solve) {
        solve(solving, step);
      }
    }
    stepper.step(rows, cells, end);
  }

  private Solving solving() {
    Graph.Solver solver = program.graph().solver.orElseThrow();
    return new Solving(
        solver.code().apply(lanes),
        new double[solver.inputs().size()][lanes.size()],
        new double[solver.results()][lanes.size()],
        program.signals.stream().filter(signal -> signal.node instanceof Node.Solution).toList());
  }

  private void solve(Solving solver, int step) {
    for (int i = 0; i < solver.values().length; i++) {
      read(program.solverPlaces.get(i), solver.values()[i]);
    }
    solver.code().observe(step, solver.values(), solver.results());
    solver
        .used()
        .forEach(signal -> write(signal, solver.results()[((Node.Solution) signal.node).index()]));
  }

  private void show(Watcher watcher, int step) {
    for (int i = 0; i < watcher.values().length; i++) {
      read(watcher.watch().places().get(i), watcher.values()[i]);
    }
    watcher.observer().observe(step, watcher.values(), watcher.totals());
  }

  private void noteTotals(double[][] byLane) {
    double[] values = new double[lanes.size()];
    program.totals.forEach(
        (total, state) -> {
          read(state.value(), values);
          scatter(values, total.index(), byLane);
        });
    for (Watcher watcher : watchers) {
      for (int i = 0; i < watcher.totals().length; i++) {
        scatter(watcher.totals()[i], watcher.watch().tap().totals().get(i).index(), byLane);
      }
    }
  }

  private static void scatter(double[] values, int index, double[][] byLane) {
    for (int lane = 0; lane < values.length; lane++) {
      byLane[lane][index] = values[lane];
    }
  }

  private void write(Signal signal, double[] values) {
    if (!layout.holds(signal)) {
      return;
    }
    if (signal.variesByLane) {
      System.arraycopy(values, 0, rows, first + layout.of(signal), values.length);
    } else {
      cells[layout.of(signal)] = values[0];
    }
  }

  /** Adding 0 turns -0 into 0. The back ends differ in the sign of a zero, and in nothing else. */
  private void read(Signal signal, double[] values) {
    int place = layout.of(signal);
    if (signal.variesByLane) {
      System.arraycopy(rows, first + place, values, 0, values.length);
      for (int lane = 0; lane < values.length; lane++) {
        values[lane] += 0.0;
      }
    } else {
      Arrays.fill(values, cells[place] + 0.0);
    }
  }
}
