package mgrid.catalogue.model;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Arithmetic over what is not known until a design is simulated. It has no units. */
public sealed interface Formula {

  /** A finite number. */
  record Constant(double value) implements Formula {}

  /** A named input. */
  record Variable(Source source, String name) implements Formula {}

  /** An operator applied to two formulas. A square root is a power of 0.5. */
  record Operation(Operator operator, Formula left, Formula right) implements Formula {}

  /** Where a variable's value comes from. */
  enum Source {
    /** A decision of the case, in the decision's unit. */
    DECISION,
    /** A series of the configuration, by its id. */
    SERIES,
    /** A metric, in the metric's unit. Only goals and requirements hold these. */
    METRIC
  }

  /** The arithmetic of the language. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    /** The left side over all years, where a requirement would hold in each. The right is 0. */
    AVERAGE,
    /** The left side in the year of the project that the right side names. */
    IN_YEAR;

    public double apply(double left, double right) {
      return switch (this) {
        case ADD -> left + right;
        case SUBTRACT -> left - right;
        case MULTIPLY -> left * right;
        case DIVIDE -> left / right;
        case POWER -> StrictMath.pow(left, right);
        case MIN -> Math.min(left, right);
        case MAX -> Math.max(left, right);
        case AVERAGE, IN_YEAR -> left;
      };
    }
  }

  static Formula decision(String name) {
    return new Variable(Source.DECISION, name);
  }

  static Formula series(String id) {
    return new Variable(Source.SERIES, id);
  }

  static Formula metric(String name) {
    return new Variable(Source.METRIC, name);
  }

  /** Applies an operator, at once where both sides are constant. */
  default Formula combine(Operator operator, Formula other) {
    if (this instanceof Constant left && other instanceof Constant right) {
      return new Constant(operator.apply(left.value(), right.value()));
    }
    return new Operation(operator, this, other);
  }

  default Formula scaled(double factor) {
    return factor == 1 ? this : combine(Operator.MULTIPLY, new Constant(factor));
  }

  default OptionalDouble constant() {
    return this instanceof Constant constant
        ? OptionalDouble.of(constant.value())
        : OptionalDouble.empty();
  }

  default double evaluate(ToDoubleFunction<Variable> values) {
    if (this instanceof Operation operation) {
      return operation
          .operator()
          .apply(operation.left().evaluate(values), operation.right().evaluate(values));
    }
    return this instanceof Variable variable
        ? values.applyAsDouble(variable)
        : ((Constant) this).value();
  }

  /** The names of its variables from one source, in order, with repeats. */
  default Stream<String> names(Source source) {
    if (this instanceof Operation operation) {
      return Stream.concat(operation.left().names(source), operation.right().names(source));
    }
    return this instanceof Variable variable && variable.source() == source
        ? Stream.of(variable.name())
        : Stream.empty();
  }

  /** With a formula in place of each variable. What becomes constant is worked out. */
  default Formula replacing(Function<Variable, Formula> replacement) {
    if (this instanceof Operation operation) {
      return operation
          .left()
          .replacing(replacement)
          .combine(operation.operator(), operation.right().replacing(replacement));
    }
    return this instanceof Variable variable ? replacement.apply(variable) : this;
  }

  default boolean uses(Source source) {
    return names(source).findAny().isPresent();
  }
}
