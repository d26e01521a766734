package mgrid.runtime.siting;

import java.util.Arrays;
import mgrid.runtime.network.LaneMath;

/**
 * How far each lane's import is lowered in a step, in kW. The amount is spent on one {@link
 * Measure} after another, and on shedding the nodes' load before the last.
 */
final class ImportRelief {
  /** It aims this far under a limit, per unit, and stops within as much of its aim. */
  private static final double MARGIN = 1e-8;

  private final double margin;

  /** By lane: what all the plants together can give under each measure. */
  private final double[] economic;

  private final double[] batteries;
  private final double[] generators;
  private final double[] ownLoads;

  /** The same, in the order of {@link Measure}. */
  private final double[][] reach;

  private final double[] amount;
  private final double[] lastAmount;
  private final double[] lastImport;
  private final boolean hasMeasures;

  /** {@code hasMeasures} is false where no plant is parallel, so that load can only be shed. */
  ImportRelief(double baseKva, int lanes, boolean hasMeasures) {
    this.hasMeasures = hasMeasures;
    margin = MARGIN * baseKva;
    economic = new double[lanes];
    batteries = new double[lanes];
    generators = new double[lanes];
    ownLoads = new double[lanes];
    reach = new double[][] {economic, batteries, generators, ownLoads};
    amount = new double[lanes];
    lastAmount = new double[lanes];
    lastImport = new double[lanes];
  }

  /** A first guess, which takes no account of losses. */
  void begin(Nodal<double[]> given, Solved<double[]> solved, double[] generation) {
    for (int measure = 0; hasMeasures && measure < reach.length; measure++) {
      Arrays.fill(reach[measure], 0);
      for (Nodal.PlantPowers<double[]> plant : given.plants()) {
        LaneMath.add(reach[measure], 1, plant.margins().get(measure));
      }
    }
    double[] demand = solved.demand();
    for (int lane = 0; lane < amount.length; lane++) {
      double imported = demand[lane] - generation[lane];
      spend(lane, imported - given.peakLimit()[lane], imported - given.importLimit()[lane], solved);
    }
  }

  /**
   * Takes a secant step towards the limits, as relief also changes the losses.
   *
   * @return false where the lane holds its limits, or can do no more
   */
  boolean revise(
      int lane, double imported, Nodal<double[]> given, Solved<double[]> solved, boolean first) {
    double now = amount[lane];
    double overLimit = imported - (given.importLimit()[lane] - margin);
    double overPeak = imported - (given.peakLimit()[lane] - margin);
    boolean tooLittle =
        (overLimit > margin && now < most(lane, solved))
            || (overPeak > margin && now < shaving(lane));
    boolean tooMuch = now > 0 && overLimit < -margin && (overPeak < -margin || now > shaving(lane));
    if (!tooLittle && !tooMuch) {
      return false;
    }
    double slope = first ? 1 : (lastImport[lane] - imported) / (now - lastAmount[lane]);
    double trusted = slope > 0.25 && slope < 10 ? slope : 1;
    lastAmount[lane] = now;
    lastImport[lane] = imported;
    spend(lane, now + overPeak / trusted, now + overLimit / trusted, solved);
    return true;
  }

  /** What of a lane's relief the plants give. */
  double fromPlants(int lane, Solved<double[]> solved) {
    return amount[lane] - solved.shed()[lane];
  }

  private void spend(int lane, double forPeak, double forLimit, Solved<double[]> solved) {
    amount[lane] = Math.max(within(forPeak, shaving(lane)), within(forLimit, most(lane, solved)));
    if (!hasMeasures) {
      solved.shed()[lane] = amount[lane];
      return;
    }
    double left = amount[lane];
    for (int measure = 0; measure < reach.length; measure++) {
      if (Measure.ALL.get(measure) == Measure.OWN_LOADS) {
        solved.shed()[lane] = within(left, solved.demand()[lane]);
        left -= solved.shed()[lane];
      }
      double given = within(left, reach[measure][lane]);
      solved.shares().get(measure)[lane] = given > 0 ? given / reach[measure][lane] : 0;
      left -= given;
    }
  }

  private double shaving(int lane) {
    return economic[lane] + batteries[lane];
  }

  private double most(int lane, Solved<double[]> solved) {
    return shaving(lane) + generators[lane] + solved.demand()[lane] + ownLoads[lane];
  }

  private static double within(double value, double highest) {
    return value <= 0 ? 0 : Math.min(highest, value);
  }
}
