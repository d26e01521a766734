package mgrid.runtime.weather.solar;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Pv;

/** What a module's glass loses of slanting light, beyond its loss at normal incidence. */
public final class Reflection {
  private static final double ASHRAE_B = 0.05;
  private static final double REFRACTIVE_INDEX = 1.526;

  /** An extinction of 4 per metre, over 2 mm of glass. */
  private static final double OPTICAL_DEPTH = 4 * 0.002;

  private static final int STEPS = 1024;

  /** At even steps of the cosine of incidence, with one to spare for rounding. */
  private final double[] lost;

  public Reflection(Pv.Glass glass) {
    DoubleUnaryOperator modifier =
        switch (glass) {
          case NONE -> cosine -> 1;
          case ASHRAE -> cosine -> Math.max(1 - ASHRAE_B * (1 / cosine - 1), 0);
          case PHYSICAL -> cosine -> transmittance(cosine) / transmittance(1);
        };
    lost =
        IntStream.rangeClosed(0, STEPS + 1)
            .mapToDouble(step -> Math.min((double) step / STEPS, 1))
            .map(cosine -> cosine * (1 - modifier.applyAsDouble(cosine)))
            .toArray();
  }

  /** As a share of the direct normal irradiance, at a cosine of incidence from 0 to 1. */
  double lostAt(double cosine) {
    double place = cosine * STEPS;
    int below = (int) place;
    return lost[below] + (place - below) * (lost[below + 1] - lost[below]);
  }

  /** Fresnel's reflection of unpolarised light, and absorption along the refracted path. */
  private static double transmittance(double cosine) {
    double n = REFRACTIVE_INDEX;
    double inside = Math.sqrt(1 - (1 - cosine * cosine) / (n * n));
    double perpendicular = (cosine - n * inside) / (cosine + n * inside);
    double parallel = (inside - n * cosine) / (inside + n * cosine);
    return (1 - (perpendicular * perpendicular + parallel * parallel) / 2)
        * StrictMath.exp(-OPTICAL_DEPTH / inside);
  }
}
