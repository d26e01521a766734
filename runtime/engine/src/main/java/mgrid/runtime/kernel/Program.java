package mgrid.runtime.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The part of a graph that some totals depend on, ready to run. It may be shared by threads. */
public final class Program {
  /** The most lanes in a batch. More would push a step out of the processor's first cache. */
  public static final int WIDEST = 256;

  /** About what a power flow costs for each of its inputs. */
  private static final int OPERATIONS_PER_SOLVER_INPUT = 40;

  /** An observer, with the places that its signals are copied to in each step. */
  record Watch(Graph.Tap tap, List<Signal> places) {}

  private final Graph graph;
  private final int totalCount;
  final List<State> carried;

  /** What a lane's start may set, and a window's marks note. It begins with the carried states. */
  final List<State> levels;

  final List<Signal> signals;
  final Map<Total, State> totals = new LinkedHashMap<>();
  final List<Watch> watches = new ArrayList<>();

  /** Where the inputs of the solver are copied to; empty where it is not needed. */
  final List<Signal> solverPlaces = new ArrayList<>();

  final Stages stages = new Stages(new ArrayList<>(), new ArrayList<>());
  private final BackEnds backEnds;

  /** Present where the carried states do not hang on the solver, which costs far more than they. */
  private final Optional<Program> statesAlone;

  /** Totals of other graphs are ignored. */
  public Program(Graph graph, Collection<Total> wanted) {
    this(graph, wanted, graph.carried());
  }

  /** A program that hands over, or takes over, every one of {@link Graph#levels}. */
  public static Program withLevels(Graph graph, Collection<Total> wanted) {
    return new Program(graph, wanted, graph.levels());
  }

  private Program(Graph graph, Collection<Total> wanted, List<State> levels) {
    this.graph = graph;
    this.levels = levels;
    totalCount = graph.totalCount();
    List<Signal> roots = new ArrayList<>();
    List<Total> own =
        wanted.stream()
            .filter(total -> total.graph() == graph)
            .sorted(Comparator.comparingInt(Total::index))
            .toList();
    for (Total total : own) {
      Optional.ofNullable(graph.totalStates.get(total)).ifPresent(s -> totals.put(total, s));
    }
    totals.values().forEach(state -> roots.add(state.value()));
    // Wanted or not, so that a lane finds the same start whatever is asked of it.
    carried = graph.carried();
    levels.forEach(state -> roots.add(state.value()));
    graph.cyclic.forEach(cycle -> roots.addAll(List.of(cycle.floor(), cycle.top())));
    List<Graph.Tap> taps =
        own.stream().map(graph.totalTaps::get).filter(Objects::nonNull).distinct().toList();
    taps.forEach(tap -> roots.addAll(tap.signals()));
    signals = reachableFrom(roots, true);
    boolean solves = holdsSolution(signals);
    List<Signal> solverInputs = solves ? graph.solver.orElseThrow().inputs() : List.of();
    List<Task> beforeSolver = stages.beforeSolver();
    List<Task> tasks = stages.rest();
    Set<Signal> early = new HashSet<>(reachableFrom(solverInputs, false));
    for (Signal signal : signals) {
      if (signal.variesByStep && signal.node instanceof Node.Apply apply) {
        (early.contains(signal) ? beforeSolver : tasks).add(new Task.Compute(signal, apply));
      }
    }
    solverPlaces.addAll(copy(solverInputs, beforeSolver));
    taps.forEach(tap -> watches.add(new Watch(tap, copy(tap.signals(), tasks))));
    for (Signal signal : signals) {
      if (signal.node instanceof Node.Memory memory && memory.state().next() != signal) {
        tasks.add(new Task.Keep(memory.state().next(), signal));
      }
    }
    backEnds = new BackEnds(this);
    statesAlone =
        solves && !carried.isEmpty() && !needsSolver(carried)
            ? Optional.of(new Program(graph, List.of()))
            : Optional.empty();
  }

  public Graph graph() {
    return graph;
  }

  /** The length of a lane's results. */
  public int totalCount() {
    return totalCount;
  }

  /** How many values each mark of a window adds to a lane's results. */
  public int levelCount() {
    return levels.size();
  }

  /** The operations in a step of one lane: a measure of its cost. */
  public int size() {
    return stages.operations() + OPERATIONS_PER_SOLVER_INPUT * solverPlaces.size();
  }

  /** Says about how many lanes times steps are to come. It changes no result. */
  public void expect(double laneSteps) {
    backEnds.expect(laneSteps);
  }

  /**
   * Simulates at most {@link #WIDEST} lanes. Unless they all have a start, each is given one at
   * which its cyclic states end as they began.
   *
   * @return by lane, then by the total's index; 0 for a total that was not wanted. The levels at
   *     each of the window's marks follow.
   */
  public double[][] run(List<Lane> lanes, Window window) {
    // A solver, such as a power flow, gains more from a wide batch than the step loses.
    return inBatches(
        lanes, solverPlaces.isEmpty() ? backEnds.bestWidth(lanes.size()) : lanes.size(), window);
  }

  private double[][] inBatches(List<Lane> lanes, int width, Window window) {
    List<double[]> byLane = new ArrayList<>();
    for (int from = 0; from < lanes.size(); from += width) {
      List<Lane> some = lanes.subList(from, Math.min(lanes.size(), from + width));
      byLane.addAll(Arrays.asList(runTogether(some, window)));
    }
    return byLane.toArray(double[][]::new);
  }

  private double[][] runTogether(List<Lane> lanes, Window window) {
    if (carried.isEmpty() || lanes.get(0).start().length > 0) {
      return batch(lanes, window).run(window);
    }
    if (statesAlone.isPresent()) {
      return replay(statesAlone.get().closeCycles(lanes, window), window);
    }
    return closeCycles(lanes, window).stream().map(CycleSearch::totals).toArray(double[][]::new);
  }

  /** Runs the passes that count side by side, now that their starts are known. */
  private double[][] replay(List<CycleSearch> searches, Window window) {
    List<Lane> passes = searches.stream().flatMap(search -> search.passes().stream()).toList();
    List<double[]> byPass = Arrays.asList(inBatches(passes, WIDEST, window));
    double[][] byLane = new double[searches.size()][];
    for (int lane = 0, from = 0; lane < byLane.length; lane++) {
      int to = from + searches.get(lane).passes().size();
      byLane[lane] = searches.get(lane).mean(byPass.subList(from, to));
      from = to;
    }
    return byLane;
  }

  /**
   * As {@link #run} for lanes that have their starts, and cheaper where a run is short.
   *
   * @return by total, in the order given, then by lane
   */
  public double[][] gather(List<Total> wanted, List<Lane> lanes, Window window) {
    return batch(lanes, window).gather(wanted, window);
  }

  /** A lane with the start that {@link #run} finds for it, so that one more run can be watched. */
  public static Lane settled(Graph graph, Lane lane, Window window) {
    return graph.cyclic.isEmpty()
        ? lane
        : lane.startingAt(
            new Program(graph, List.of()).closeCycles(List.of(lane), window).get(0).start());
  }

  /** Runs the lanes that are still open again, until none is. */
  private List<CycleSearch> closeCycles(List<Lane> lanes, Window window) {
    Batch first = batch(lanes, window);

    List<CycleSearch> searches =
        IntStream.range(0, lanes.size())
            .mapToObj(
                i ->
                    new CycleSearch(
                        lanes.get(i), first.bounds(i), window.repeats(), graph::isHighest))
            .toList();
    List<CycleSearch> open = searches;
    for (Batch batch = first;
        ;
        batch = batch(open.stream().map(CycleSearch::nextLane).toList(), window)) {
      List<CycleSearch.Pass> passes = batch.runAsPasses(window);
      for (int i = 0; i < open.size(); i++) {
        open.get(i).learn(passes.get(i));
      }
      open = open.stream().filter(CycleSearch::isOpen).toList();
      if (open.isEmpty()) {
        return searches;
      }
    }
  }

  private Batch batch(List<Lane> lanes, Window window) {
    if (lanes.size() > WIDEST) {
      throw new IllegalArgumentException(lanes.size() + " lanes");
    }
    FixedValues fixed = new FixedValues(signals, lanes);
    return new Batch(
        this, backEnds.choose(lanes.size(), window.steps(), fixed), lanes, fixed, window.steps());
  }

  /** Places that signals are copied to in each step, for ordinary code to read. */
  private List<Signal> copy(List<Signal> originals, List<Task> stage) {
    Map<Signal, Signal> places = new LinkedHashMap<>();
    originals.forEach(
        signal ->
            places.computeIfAbsent(signal, key -> graph.add(key.node, key.variesByLane, true)));
    places.forEach((signal, place) -> stage.add(new Task.Keep(signal, place)));
    return originals.stream().map(places::get).toList();
  }

  private static boolean needsSolver(List<State> states) {
    return holdsSolution(reachableFrom(states.stream().map(State::value).toList(), true));
  }

  private static boolean holdsSolution(List<Signal> signals) {
    return signals.stream().anyMatch(signal -> signal.node instanceof Node.Solution);
  }

  /** In the order they were made, which puts each after its operands. */
  private static List<Signal> reachableFrom(List<Signal> roots, boolean inEarlierSteps) {
    Set<Signal> found = new HashSet<>();
    Deque<Signal> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Signal signal = open.pop();
      if (!found.add(signal)) {
        continue;
      }
      if (signal.node instanceof Node.Apply apply) {
        open.addAll(apply.operands());
      } else if (signal.node instanceof Node.Solution) {
        open.addAll(signal.graph.solver.orElseThrow().inputs());
      } else if (inEarlierSteps && signal.node instanceof Node.Memory memory) {
        open.add(memory.state().initial);
        open.add(memory.state().next());
      }
    }
    return found.stream().sorted(Comparator.comparingInt(signal -> signal.id)).toList();
  }
}
