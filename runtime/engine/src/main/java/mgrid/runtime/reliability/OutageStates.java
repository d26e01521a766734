package mgrid.runtime.reliability;

import java.util.ArrayList;
import java.util.List;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;

/** Lists the combinations of failed units whose probability is above a threshold. */
final class OutageStates {
  static final int MAX_STATES = 250_000;

  /** Where the limit on states leaves out more than this, the figures would mean nothing. */
  private static final double MAX_LEFT_OUT = 0.01;

  /** The units in order of each part. */
  record State(double[] unitsInOrder, double probability) {}

  private final List<List<Binomial.Level>> parts;
  private final double threshold;
  private final List<State> found = new ArrayList<>();

  /** For each part, the probability of the likeliest levels of all those after it. */
  private final double[] likeliestRest;

  private OutageStates(List<List<Binomial.Level>> parts, double shareOfLikeliest) {
    this.parts = parts;
    likeliestRest = new double[parts.size() + 1];
    likeliestRest[parts.size()] = 1;
    for (int i = parts.size() - 1; i >= 0; i--) {
      likeliestRest[i] = likeliestRest[i + 1] * parts.get(i).get(0).probability();
    }
    threshold = likeliestRest[0] * shareOfLikeliest;
    extend(new double[parts.size()], 0, 1);
  }

  /** Lowers the threshold until no more than {@code leftOut} is missing, or the limit is met. */
  static List<State> likely(List<List<Binomial.Level>> parts, double leftOut) {
    List<State> states = List.of();
    for (double share = 0.5; missing(states) > leftOut && share > 1e-30; share /= 4) {
      List<State> more = new OutageStates(parts, share).found;
      if (more.size() > MAX_STATES) {
        break;
      }
      states = more;
    }
    if (missing(states) > MAX_LEFT_OUT) {
      throw new BadInputException(
          Problem.error(
                  "too-many-outage-states",
                  "the likely combinations of failed units number more than " + MAX_STATES,
                  "use method = sampled, or declare identical units as one part with a count")
              .at(Reliability.KIND.word(), Reliability.METHOD.name()));
    }
    return states;
  }

  private static double missing(List<State> states) {
    return 1 - states.stream().mapToDouble(State::probability).sum();
  }

  private void extend(double[] inOrder, int part, double probability) {
    if (part == parts.size()) {
      found.add(new State(inOrder.clone(), probability));
      return;
    }
    for (Binomial.Level level : parts.get(part)) {
      double joint = probability * level.probability();
      if (joint * likeliestRest[part + 1] < threshold || found.size() > MAX_STATES) {
        return;
      }
      inOrder[part] = level.inOrder();
      extend(inOrder, part + 1, joint);
    }
  }
}
