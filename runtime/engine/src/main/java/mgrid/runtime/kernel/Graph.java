package mgrid.runtime.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.time.LaneSeries;

/**
 * The arithmetic of one time step. Equal expressions are one signal, and what can be worked out at
 * once is, so a feature that a model does not use costs nothing. No shortcut changes a result.
 */
public final class Graph {

  /** An observer, the signals it reads and the totals it keeps. */
  record Tap(List<Signal> signals, List<Total> totals, Function<List<Lane>, Observer> observer) {}

  /** Ordinary code that works out signals from others, part-way through each step. */
  record Solver(List<Signal> inputs, int results, Function<List<Lane>, Observer> code) {}

  /** A level that must end a run as it began. Its initial value is the first guess. */
  record Cyclic(State level, Signal floor, Signal top) {}

  private record Gathering(Op op, Signal signal) {}

  private final Map<Node, Signal> signals = new HashMap<>();
  private final Map<Gathering, Total> gathered = new HashMap<>();
  final Map<Total, State> totalStates = new HashMap<>();
  final Map<Total, Tap> totalTaps = new HashMap<>();
  Optional<Solver> solver = Optional.empty();
  private final BitSet highestTotals = new BitSet();
  private int signalCount;
  private int totalCount;
  final List<Cyclic> cyclic = new ArrayList<>();
  private final List<State> latches = new ArrayList<>();
  private final List<State> givenLevels = new ArrayList<>();
  private Optional<Stagger> stagger = Optional.empty();

  /** Lets each lane start at its own {@link Onset}. Call it before any series or feed is made. */
  public void stagger(int horizon) {
    stagger = Optional.of(new Stagger(horizon));
  }

  public Signal constant(double value) {
    Node node = new Node.Constant(value + 0.0);
    return signals.computeIfAbsent(node, key -> add(key, false, false));
  }

  public Signal zero() {
    return constant(0);
  }

  public Signal one() {
    return constant(1);
  }

  /** One value for each step of the horizon. */
  public Signal series(double[] values) {
    return signals.computeIfAbsent(
        new Node.Series(values),
        key ->
            stagger
                .map(each -> process(lanes -> each.of(values, lanes)))
                .orElseGet(() -> add(key, false, true)));
  }

  /** A value that each lane keeps for the whole run. */
  public Signal input(ToDoubleFunction<Lane> value) {
    return add(new Node.Input(value), true, false);
  }

  /** A series that ordinary code makes for each lane, from its design and year. */
  public Signal feed(Function<List<Lane>, LaneSeries> source) {
    return process(
        lanes -> stagger.map(each -> each.of(source, lanes)).orElseGet(() -> source.apply(lanes)));
  }

  /**
   * Values that unfold from the start of a run, such as random ones. The warm-up and the run each
   * get a new series from the source, and ask it for their steps in order.
   */
  public Signal process(Function<List<Lane>, LaneSeries> source) {
    return add(new Node.Feed(source), true, true);
  }

  /** A {@link #process} that is the same in every lane. Its source is given only the first. */
  public Signal sharedProcess(Function<List<Lane>, LaneSeries> source) {
    return add(new Node.Feed(source), false, true);
  }

  /** A state that starts the run at its initial value. */
  public State state(Signal initial) {
    return new State(initial, true);
  }

  /** A store's level that starts the horizon at a given value. */
  public State level(Signal initial) {
    State level = state(initial);
    givenLevels.add(level);
    return level;
  }

  /** A level that starts the run where it ends it. Neither bound may vary in time. */
  public State cyclicState(Signal floor, Signal top, Signal guess) {
    State level = state(guess);
    cyclic.add(new Cyclic(level, floor, top));
    return level;
  }

  /** A state that starts at 0, and that a repeated run takes over. It need not end as it began. */
  public State latch() {
    State latch = state(zero());
    latches.add(latch);
    return latch;
  }

  /** What one run hands to the next: the cyclic levels, then the latches. None without a level. */
  public List<State> carried() {
    return cyclic.isEmpty()
        ? List.of()
        : Stream.concat(cyclic.stream().map(Cyclic::level), latches.stream()).toList();
  }

  /** All that an event can take over from a run. It begins with {@link #carried}. */
  public List<State> levels() {
    return Stream.of(cyclic.stream().map(Cyclic::level).toList(), latches, givenLevels)
        .flatMap(List::stream)
        .toList();
  }

  /** A place among the totals for a number that ordinary code works out after a run. */
  public Total derived() {
    return new Total(this, totalCount++);
  }

  public Signal sum(Stream<Signal> terms) {
    return terms.reduce(zero(), Signal::plus);
  }

  /** A signal added up over the steps. */
  public Total total(Signal signal) {
    return gather(Op.ADD, signal);
  }

  /** The highest value of a signal that is never negative. */
  public Total highest(Signal signal) {
    Total total = gather(Op.MAX, signal);
    highestTotals.set(total.index());
    return total;
  }

  /** A signal's value in the last step. */
  public Total last(Signal signal) {
    State state = new State(zero(), signal.variesByLane);
    state.becomes(signal);
    return register(totalStates, state);
  }

  /**
   * Totals that ordinary code keeps. It runs only where one of them is wanted.
   *
   * @param observer made anew for each run, from the lanes that are in use
   */
  public List<Total> observe(
      List<Signal> inputs, int totals, Function<List<Lane>, Observer> observer) {
    Tap tap = new Tap(List.copyOf(inputs), new ArrayList<>(), observer);
    for (int i = 0; i < totals; i++) {
      tap.totals().add(register(totalTaps, tap));
    }
    return List.copyOf(tap.totals());
  }

  /**
   * Signals that ordinary code works out from others, such as a power flow. A graph has at most one
   * such solver. It rests during the warm-up, in which its results are 0.
   *
   * @param code made anew for each run; it overwrites its totals with the step's results
   */
  public List<Signal> solve(List<Signal> inputs, int results, Function<List<Lane>, Observer> code) {
    if (solver.isPresent()) {
      throw new IllegalStateException("a second solver");
    }
    solver = Optional.of(new Solver(List.copyOf(inputs), results, code));
    return IntStream.range(0, results)
        .mapToObj(i -> add(new Node.Solution(i), true, true))
        .toList();
  }

  int totalCount() {
    return totalCount;
  }

  /** Whether the total of this index is a highest value, where the others add up. */
  public boolean isHighest(int total) {
    return highestTotals.get(total);
  }

  Signal add(Node node, boolean variesByLane, boolean variesByStep) {
    return new Signal(this, signalCount++, node, variesByLane, variesByStep);
  }

  Signal apply(Op op, Signal left, Signal right) {
    if (left.node instanceof Node.Constant a && right.node instanceof Node.Constant b) {
      return constant(op.apply(a.value(), b.value()));
    }
    boolean byLane = left.variesByLane || right.variesByLane;
    boolean byStep = left.variesByStep || right.variesByStep;
    return shortcut(op, left, right)
        .or(() -> commutes(op) ? shortcut(op, right, left) : Optional.empty())
        .orElseGet(
            () ->
                signals.computeIfAbsent(
                    new Node.Apply(op, left, right), node -> add(node, byLane, byStep)));
  }

  private Optional<Signal> shortcut(Op op, Signal left, Signal right) {
    boolean givesLeft =
        switch (op) {
          case ADD, SUBTRACT -> right.is(0);
          case MULTIPLY -> right.is(1) || left.is(0);
          case DIVIDE, POWER -> right.is(1);
          case MIN, MAX -> left == right;
          case CEILING, ABS, SQRT, POSITIVE_PART, EXCEEDS, IS_POSITIVE -> false;
        };
    if (givesLeft) {
      return Optional.of(left);
    }
    return op == Op.SUBTRACT ? splitInto(left, right) : Optional.empty();
  }

  /** The signal of which these are the positive and the negative part. One of them is always 0. */
  private static Optional<Signal> splitInto(Signal positive, Signal negative) {
    return negative.node instanceof Node.Apply rest
            && rest.op() == Op.SUBTRACT
            && rest.left() == positive
            && Idioms.isPositivePart(positive, rest.right())
        ? Optional.of(rest.right())
        : Optional.empty();
  }

  private static boolean commutes(Op op) {
    return op == Op.ADD || op == Op.MULTIPLY || op == Op.MIN || op == Op.MAX;
  }

  private Total gather(Op op, Signal signal) {
    return gathered.computeIfAbsent(
        new Gathering(op, signal),
        key -> {
          State state = new State(zero(), signal.variesByLane);
          state.becomes(apply(op, state.value(), signal));
          return register(totalStates, state);
        });
  }

  private <T> Total register(Map<Total, T> sources, T source) {
    Total total = new Total(this, totalCount++);
    sources.put(total, source);
    return total;
  }
}
