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
  SQRT;

  boolean isUnary() {
    return this == CEILING || this == ABS || this == SQRT;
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
    };
  }
}
