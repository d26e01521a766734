package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.List;

/** The positions next to one design. */
final class Neighbours {
  /** Every level of an axis is tried where it has no more than this. */
  private static final int FEW_LEVELS = 24;

  private final Space space;
  private final double[] centre;
  private final double[] design;

  Neighbours(Space space, Candidate candidate) {
    this.space = space;
    design = candidate.design();
    centre = space.position(design);
  }

  double[] centre() {
    return centre;
  }

  /** Every move along one axis, and small moves along two that have levels. */
  List<double[]> all() {
    List<double[]> positions = new ArrayList<>();
    for (int i = 0; i < centre.length; i++) {
      positions.addAll(along(i));
      for (int j = 0; j < i; j++) {
        if (!space.axis(i).continuous() && !space.axis(j).continuous()) {
          addPairs(i, j, positions);
        }
      }
    }
    return positions;
  }

  /** Both bounds, and steps of every scale. */
  List<double[]> along(int index) {
    Axis axis = space.axis(index);
    List<double[]> positions = new ArrayList<>(List.of(with(index, 0), with(index, 1)));
    if (axis.continuous()) {
      for (double step = 0.1; step > 1e-7; step /= 5) {
        positions.add(with(index, Space.clamp(centre[index] - step)));
        positions.add(with(index, Space.clamp(centre[index] + step)));
      }
      // A limit is often a round number, such as a peak load.
      positions.add(with(index, axis.position(Math.rint(design[index]))));
    } else if (axis instanceof Axis.Choice || axis.levels() <= FEW_LEVELS) {
      for (int level = 1; level < axis.levels() - 1; level++) {
        positions.add(with(index, axis.positionOfLevel(level)));
      }
    } else {
      for (double levels = 1; levels < axis.levels() / 4; levels *= 2) {
        positions.add(with(index, shifted(index, -levels)));
        positions.add(with(index, shifted(index, levels)));
      }
    }
    return positions;
  }

  /** One more of this for one fewer of that, and two choices exchanged. */
  private void addPairs(int i, int j, List<double[]> positions) {
    for (int first = -1; first <= 1; first += 2) {
      for (int second = -1; second <= 1; second += 2) {
        double[] position = with(i, shifted(i, first));
        position[j] = shifted(j, second);
        positions.add(position);
      }
    }
    if (space.axis(i) instanceof Axis.Choice && space.axis(j) instanceof Axis.Choice) {
      double[] position = with(i, space.axis(i).position(design[j]));
      position[j] = space.axis(j).position(design[i]);
      positions.add(position);
    }
  }

  /** The position on an axis that is so many levels from the centre. */
  double shifted(int index, double levels) {
    Axis axis = space.axis(index);
    return axis.positionOfLevel(axis.levelAt(centre[index]) + levels);
  }

  double[] with(int index, double position) {
    double[] moved = centre.clone();
    moved[index] = position;
    return moved;
  }
}
