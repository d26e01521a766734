package mgrid.runtime.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import mgrid.runtime.time.LaneSeries;
import org.jspecify.annotations.Nullable;

/** One run of a program over some lanes. */
final class Batch {
  /** The lanes of the widest vector. The JIT compiler needs to see loops of at least two. */
  private static final int VECTOR = 8;

  private record SeriesCell(double[] values, int cell) {}

  private record FedRow(LaneSeries source, int start) {}

  private record Watcher(
      Program.Watch watch, Observer observer, double[][] values, double[][] totals) {}

  private record Solving(
      Stepper before, Observer code, double[][] values, double[][] results, List<Signal> used) {}

  private final Program program;
  private final SignalPlaces layout;
  private final Stepper stepper;
  private final int width;
  private final int paddedLanes;
  private final List<Lane> lanes;
  private final double[] rows;
  private final double[] cells;
  private final double[] fed;

  /** Each lane's value of the signals that do not vary in time. */
  private final Map<Signal, double[]> fixed = new HashMap<>();

  private final SeriesCell[] series;
  private final List<FedRow> feeds = new ArrayList<>();
  private final List<Watcher> watchers = new ArrayList<>();
  private final @Nullable Solving solving;

  Batch(Program program, Program.Code code, List<Lane> lanes) {
    this.program = program;
    this.layout = code.layout();
    this.stepper = code.stepper();
    this.width = code.width();
    this.lanes = lanes;
    paddedLanes = Math.max(2, (lanes.size() + VECTOR - 1) / VECTOR) * VECTOR;
    rows = new double[layout.rows() * width];
    cells = new double[layout.cells()];
    fed = new double[lanes.size()];
    program.signals.stream().filter(signal -> !signal.variesByStep).forEach(this::prepare);
    series =
        program.signals.stream()
            .filter(signal -> signal.node instanceof Node.Series)
            .map(signal -> new SeriesCell(((Node.Series) signal.node).values(), layout.of(signal)))
            .toArray(SeriesCell[]::new);
    solving = code.beforeSolver().map(this::solving).orElse(null);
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
      bounds.floors()[i] = fixed(levels.get(i).floor())[lane];
      bounds.tops()[i] = fixed(levels.get(i).top())[lane];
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

  private void prepare(Signal signal) {
    double[] values = valuesOf(signal.node);
    fixed.put(signal, values);
    write(signal, values);
  }

  private double[] valuesOf(Node node) {
    double[] values = new double[lanes.size()];
    if (node instanceof Node.Apply apply) {
      double[] left = fixed(apply.left());
      double[] right = fixed(apply.right());
      for (int lane = 0; lane < values.length; lane++) {
        values[lane] = apply.op().apply(left[lane], right[lane]);
      }
    } else if (node instanceof Node.Input input) {
      Arrays.setAll(values, lane -> input.value().applyAsDouble(lanes.get(lane)));
    } else {
      Arrays.fill(values, ((Node.Constant) node).value());
    }
    return values;
  }

  private double[] fixed(Signal signal) {
    return Objects.requireNonNull(fixed.get(signal));
  }

  private void reset() {
    feeds.clear();
    for (Signal signal : program.signals) {
      if (signal.node instanceof Node.Feed feed) {
        feeds.add(new FedRow(feed.source().apply(lanes), layout.of(signal) * width));
      } else if (signal.node instanceof Node.Memory memory) {
        write(signal, fixed(memory.state().initial));
      }
    }
  }

  private void advance(int step, boolean solve) {
    for (SeriesCell source : series) {
      cells[source.cell()] = source.values()[step];
    }
    for (int i = 0; i < feeds.size(); i++) {
      FedRow feed = feeds.get(i);
      feed.source().fill(step, fed);
      System.arraycopy(fed, 0, rows, feed.start(), fed.length);
    }
    if (solving != null) {
      solving.before().step(rows, cells, paddedLanes);
      if (solve) {
        solve(solving, step);
      }
    }
    stepper.step(rows, cells, paddedLanes);
  }

  private Solving solving(Stepper before) {
    Graph.Solver solver = program.graph().solver.orElseThrow();
    return new Solving(
        before,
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
      System.arraycopy(values, 0, rows, layout.of(signal) * width, values.length);
    } else {
      cells[layout.of(signal)] = values[0];
    }
  }

  private void read(Signal signal, double[] values) {
    if (signal.variesByLane) {
      System.arraycopy(rows, layout.of(signal) * width, values, 0, values.length);
    } else {
      Arrays.fill(values, cells[layout.of(signal)]);
    }
  }
}
