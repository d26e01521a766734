package mgrid.runtime.kernel;

/** A number in each lane and each step. Arithmetic on signals computes nothing: it describes. */
public final class Signal {
  /** Scales any value of a model into (-1, 1) with no rounding. */
  static final double TINY = 0x1p-200;

  final Graph graph;
  final int id;
  final Node node;
  final boolean variesByLane;
  final boolean variesByStep;

  Signal(Graph graph, int id, Node node, boolean variesByLane, boolean variesByStep) {
    this.graph = graph;
    this.id = id;
    this.node = node;
    this.variesByLane = variesByLane;
    this.variesByStep = variesByStep;
  }

  public Signal plus(Signal other) {
    return graph.apply(Op.ADD, this, other);
  }

  public Signal minus(Signal other) {
    return graph.apply(Op.SUBTRACT, this, other);
  }

  public Signal minus(double value) {
    return minus(graph.constant(value));
  }

  public Signal times(Signal other) {
    return graph.apply(Op.MULTIPLY, this, other);
  }

  public Signal times(double value) {
    return times(graph.constant(value));
  }

  public Signal dividedBy(Signal other) {
    return graph.apply(Op.DIVIDE, this, other);
  }

  /** This over a divisor that is not negative; 0 where the divisor is 0. */
  public Signal per(Signal divisor) {
    return times(divisor.exceeds(0).dividedBy(divisor.max(graph.constant(TINY))));
  }

  /** As {@link #per}, by a true division: slower, but a value over itself is exactly 1. */
  public Signal shareOf(Signal whole) {
    return dividedBy(whole.max(graph.constant(TINY)));
  }

  public Signal toThe(Signal exponent) {
    return exponent.is(0.5) ? sqrt() : graph.apply(Op.POWER, this, exponent);
  }

  public Signal min(Signal other) {
    return graph.apply(Op.MIN, this, other);
  }

  public Signal max(Signal other) {
    return graph.apply(Op.MAX, this, other);
  }

  public Signal negated() {
    return graph.zero().minus(this);
  }

  /** This where it is positive, and otherwise 0. As exact as Java's max, and much cheaper. */
  public Signal positivePart() {
    return plus(abs()).times(0.5);
  }

  public Signal ceiling() {
    return graph.apply(Op.CEILING, this, this);
  }

  public Signal abs() {
    return graph.apply(Op.ABS, this, this);
  }

  public Signal sqrt() {
    return graph.apply(Op.SQRT, this, this);
  }

  /** A flag: 1 where this is above the threshold, and otherwise 0. Flags multiply as "and". */
  public Signal exceeds(Signal threshold) {
    return minus(threshold).times(TINY).ceiling();
  }

  public Signal exceeds(double threshold) {
    return exceeds(graph.constant(threshold));
  }

  /** One minus this: the other share, or the opposite of a flag. */
  public Signal complement() {
    return graph.one().minus(this);
  }

  /** For a flag: one value where it is 1, and another where it is 0. */
  public Signal choose(Signal whereSet, Signal otherwise) {
    return times(whereSet).plus(complement().times(otherwise));
  }

  /** A signal as a constant times another. Totals of the other can then be shared. */
  public record Factored(double factor, Signal rest) {}

  public Factored factored() {
    if (node instanceof Node.Apply apply && apply.op() == Op.MULTIPLY) {
      boolean constantFirst = apply.left().node instanceof Node.Constant;
      if ((constantFirst ? apply.left() : apply.right()).node instanceof Node.Constant constant) {
        Factored inner = (constantFirst ? apply.right() : apply.left()).factored();
        return new Factored(constant.value() * inner.factor(), inner.rest());
      }
    }
    return new Factored(1, this);
  }

  /** Whether this is known to be that constant before any design is. */
  public boolean is(double value) {
    return node instanceof Node.Constant constant && constant.value() == value;
  }
}
