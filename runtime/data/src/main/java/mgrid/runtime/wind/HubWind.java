package mgrid.runtime.wind;

import java.util.Arrays;
import java.util.List;
import mgrid.runtime.weather.WindLevel;

/**
 * The wind at each lane's hub. Between two measured levels it follows the logarithm of height;
 * below the lowest and above the highest it follows the power law.
 */
public final class HubWind {
  private final List<WindLevel> levels;

  /** By level, then lane. */
  private final double[][] weights;

  public HubWind(List<WindLevel> levels, double[] hubHeight, double[] shear) {
    this.levels = levels;
    weights = new double[levels.size()][hubHeight.length];
    for (int lane = 0; lane < hubHeight.length; lane++) {
      double hub = hubHeight[lane];
      int above = (int) levels.stream().filter(level -> level.height() <= hub).count();
      if (above == 0 || above == levels.size()) {
        int nearest = Math.max(above - 1, 0);
        weights[nearest][lane] = StrictMath.pow(hub / levels.get(nearest).height(), shear[lane]);
      } else {
        double low = levels.get(above - 1).height();
        double share = StrictMath.log(hub / low) / StrictMath.log(levels.get(above).height() / low);
        weights[above - 1][lane] = 1 - share;
        weights[above][lane] = share;
      }
    }
  }

  /** Writes each lane's speed in an interval of the weather, in m/s. */
  public void fill(int interval, double[] speeds) {
    Arrays.fill(speeds, 0);
    for (int level = 0; level < weights.length; level++) {
      double measured = levels.get(level).speeds()[interval];
      double[] weight = weights[level];
      for (int lane = 0; lane < weight.length; lane++) {
        speeds[lane] += weight[lane] * measured;
      }
    }
  }
}
