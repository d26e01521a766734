package mgrid.runtime.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.runtime.kernel.SignalValues;

/** One number that is linear in the programme's variables, such as a month's imports. */
public final class Sum {
  public static final Sum ZERO = new Sum(List.of());

  /** A quantity added up over some steps, times a factor. */
  record Piece(Linear quantity, int[] steps, ToDoubleFunction<SignalValues> factor) {}

  final List<Piece> pieces;

  Sum(List<Piece> pieces) {
    this.pieces = pieces.stream().filter(piece -> !piece.quantity().isZero()).toList();
  }

  public Sum plus(Sum other) {
    return new Sum(Stream.concat(pieces.stream(), other.pieces.stream()).toList());
  }

  public Sum minus(Sum other) {
    return plus(other.times(-1));
  }

  public Sum times(double factor) {
    return factor == 0 ? ZERO : scaled(values -> factor);
  }

  /** Empty where both sides hold variables. */
  Optional<Sum> times(Sum other) {
    if (other.isFixed()) {
      return Optional.of(scaled(other::constant));
    }
    return isFixed() ? Optional.of(other.scaled(this::constant)) : Optional.empty();
  }

  /** Whether no dispatch can change it. */
  boolean isFixed() {
    return pieces.stream().allMatch(piece -> piece.quantity().terms.isEmpty());
  }

  /** Its value with every variable at 0. */
  double constant(SignalValues values) {
    double total = 0;
    for (Piece piece : pieces) {
      double[] constants = values.of(piece.quantity().constant);
      double sum = 0;
      for (int step : piece.steps()) {
        sum += SignalValues.at(constants, step);
      }
      total += sum * piece.factor().applyAsDouble(values);
    }
    return total;
  }

  private Sum scaled(ToDoubleFunction<SignalValues> scale) {
    return new Sum(
        pieces.stream()
            .map(
                piece ->
                    new Piece(
                        piece.quantity(),
                        piece.steps(),
                        values ->
                            piece.factor().applyAsDouble(values) * scale.applyAsDouble(values)))
            .toList());
  }
}
