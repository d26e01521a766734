package mgrid.runtime.kernel;

/** The operations of a step. Those of one operand ignore the second. */
enum Op {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  MIN,
  MAX,
  POWER,
  CEILING,
  ABS,
  SQRT,

  /** This and those after it are never in a graph. They are what {@link Idioms} shortens to. */
  POSITIVE_PART,
  EXCEEDS,
  IS_POSITIVE;

  /** The largest number that rounds to 0 when {@link Signal#exceeds} scales it. */
  static final double VANISHING = 0x1p-875;

  boolean isUnary() {
    return this == CEILING
        || this == ABS
        || this == SQRT
        || this == POSITIVE_PART
        || this == IS_POSITIVE;
  }

  double apply(double left, double right) {
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
      case POWER -> StrictMath.pow(left, right);
      case CEILING -> Math.ceil(left);
      case ABS -> Math.abs(left);
      case SQRT -> Math.sqrt(left);
      case POSITIVE_PART -> Math.max(left, 0);
      case EXCEEDS -> left > right ? 1 : 0;
      case IS_POSITIVE -> left > VANISHING ? 1 : 0;
    };
  }
}
