package mgrid.runtime.wind;

import java.util.Arrays;

/**
 * One turbine's tabulated output.
 *
 * @param speeds m/s, rising
 * @param power kW, never negative
 */
public record PowerCurve(String source, double[] speeds, double[] power) {

  /** Straight lines between the points; nothing below the first, and the last value beyond. */
  public double at(double speed) {
    int found = Arrays.binarySearch(speeds, speed);
    if (found >= 0) {
      return power[found];
    }
    int above = -found - 1;
    if (above == 0 || above == speeds.length) {
      return above == 0 ? 0 : power[above - 1];
    }
    double share = (speed - speeds[above - 1]) / (speeds[above] - speeds[above - 1]);
    return power[above - 1] + share * (power[above] - power[above - 1]);
  }

  public double lastSpeed() {
    return speeds[speeds.length - 1];
  }

  public double peak() {
    return Arrays.stream(power).max().orElseThrow();
  }
}
