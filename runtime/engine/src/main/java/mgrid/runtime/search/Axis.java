package mgrid.runtime.search;

import java.math.BigDecimal;
import java.math.MathContext;
import mgrid.catalogue.model.Domain;

/**
 * One decision, seen as a position from 0 to 1. A decision with levels gives each an equal share of
 * that span.
 */
sealed interface Axis {
  static Axis of(Domain domain) {
    if (domain instanceof Domain.OneOf choice) {
      return new Choice(choice.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
    if (domain.low() == domain.high()) {
      return new Choice(new double[] {domain.low()});
    }
    return domain instanceof Domain.Stepped stepped ? Steps.of(stepped) : Span.of(domain);
  }

  /** How many values it has; infinite for a continuous one. */
  double levels();

  double value(double position);

  /** The position of the value that is nearest to this one. */
  double position(double value);

  default boolean continuous() {
    return Double.isInfinite(levels());
  }

  default double levelAt(double position) {
    return Math.min(levels() - 1, Math.floor(position * levels()));
  }

  /** The middle of a level's share. A level past either end stands for that end. */
  default double positionOfLevel(double level) {
    return (Math.max(0, Math.min(levels() - 1, level)) + 0.5) / levels();
  }

  /**
   * A continuous range. Values are rounded to at least four decimals and seven digits of the range,
   * so that results read well and a converged search stops finding new designs.
   */
  record Span(double low, double high, double scale) implements Axis {
    static Span of(Domain domain) {
      double digits = Math.floor(StrictMath.log10(domain.high() - domain.low()));
      double decimals = Math.min(300, Math.max(4, 7 - digits));
      return new Span(domain.low(), domain.high(), StrictMath.pow(10, decimals));
    }

    @Override
    public double levels() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double value(double position) {
      if (position <= 0 || position >= 1) {
        return position <= 0 ? low : high;
      }
      double rounded = Math.rint((low + position * (high - low)) * scale) / scale;
      // Adding 0 turns -0 into 0, which is the same design.
      return Math.max(low, Math.min(high, rounded)) + 0.0;
    }

    @Override
    public double position(double value) {
      return Space.clamp((value - low) / (high - low));
    }
  }

  /** Equal steps. {@code first} and {@code step} are scaled to whole numbers, so sums are exact. */
  record Steps(double first, double step, double scale, double levels, double high)
      implements Axis {
    private static final int EXACT_DECIMALS = 12;

    static Steps of(Domain.Stepped domain) {
      double levels = Math.floor((domain.high() - domain.low()) / domain.step() + 1e-9) + 1;
      int decimals = Math.max(decimals(domain.low()), decimals(domain.step()));
      if (decimals > EXACT_DECIMALS) {
        return new Steps(domain.low(), domain.step(), 1, levels, domain.high());
      }
      double scale = StrictMath.pow(10, decimals);
      double first = Math.rint(domain.low() * scale);
      return new Steps(first, Math.rint(domain.step() * scale), scale, levels, domain.high());
    }

    /** Of the number as written: a conversion of units may have disturbed its last digit. */
    private static int decimals(double value) {
      BigDecimal written = BigDecimal.valueOf(value).round(new MathContext(15));
      return Math.max(0, written.stripTrailingZeros().scale());
    }

    @Override
    public double value(double position) {
      return Math.min(high, (first + levelAt(position) * step) / scale);
    }

    @Override
    public double position(double value) {
      return positionOfLevel(Math.rint((value * scale - first) / step));
    }
  }

  /** Listed values. They may be sizes, whose order helps, or sites, whose order means nothing. */
  record Choice(double[] values) implements Axis {
    @Override
    public double levels() {
      return values.length;
    }

    @Override
    public double value(double position) {
      return values[(int) levelAt(position)];
    }

    @Override
    public double position(double value) {
      int nearest = 0;
      for (int level = 1; level < values.length; level++) {
        if (Math.abs(values[level] - value) < Math.abs(values[nearest] - value)) {
          nearest = level;
        }
      }
      return positionOfLevel(nearest);
    }
  }
}
