package mgrid.runtime.search;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;

/** A problem whose optimum is known by algebra, by enumeration or from the literature. */
record KnownProblem(
    String name, List<Domain> domains, Function<double[], Score> score, double optimum) {

  static List<KnownProblem> all() {
    return List.of(bindingLimit(), wholeCounts(), mixed(), pressureVessel(), siting(), jumps());
  }

  Optimizer.Task task() {
    return new Optimizer.Task(domains, 1, designs -> designs.stream().map(score).toList());
  }

  /** How far above the optimum a search ends, as a share; infinite if it is not feasible. */
  double gap(SearchSettings settings) {
    Score best = Optimizer.search(task(), settings, progress -> {}).best().score();
    return best.feasible() ? best.goals()[0] / optimum - 1 : Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Each excess is a left side less its limit. */
  static Score scoreOf(double cost, double... excesses) {
    double violation = 0;
    for (double excess : excesses) {
      violation += Math.max(0, excess);
    }
    return new Score(new double[] {cost}, violation);
  }

  static Domain range(double high) {
    return new Domain.Continuous(0, high);
  }

  static Domain count(int high) {
    return new Domain.Stepped(0, high, 1);
  }

  /** The least sum of c x with sum of a / x at most 1 is (sum of sqrt(a c))^2; x[4] is useless. */
  static KnownProblem bindingLimit() {
    return new KnownProblem(
        "binding limit",
        List.of(range(8000), range(4000), range(12_000), range(2000), range(500)),
        x ->
            scoreOf(
                4 * x[0] + 9 * x[1] + x[2] + 25 * x[3] + 3 * x[4],
                400 / x[0] + 100 / x[1] + 900 / x[2] + 16 / x[3] - 1),
        Math.pow(40 + 30 + 30 + 20, 2));
  }

  static KnownProblem wholeCounts() {
    double best = Double.POSITIVE_INFINITY;
    for (int a = 1; a <= 40; a++) {
      for (int b = 1; b <= 200; b++) {
        for (int c = 1; c <= 30; c++) {
          double room = 1 - 2.3 / a - 17.1 / b - 1.9 / c;
          double d = Math.ceil(31.7 / room);
          best = room > 0 && d <= 300 ? Math.min(best, 194 * a + 70 * b + 410 * c + 23 * d) : best;
        }
      }
    }
    return new KnownProblem(
        "whole counts",
        List.of(count(40), count(200), count(30), count(300)),
        x ->
            scoreOf(
                194 * x[0] + 70 * x[1] + 410 * x[2] + 23 * x[3],
                2.3 / x[0] + 17.1 / x[1] + 1.9 / x[2] + 31.7 / x[3] - 1),
        best);
  }

  /** For each count and size of the coarse parts, the rest follows as in the binding limit. */
  static KnownProblem mixed() {
    List<Double> sizes = List.of(100.0, 250.0, 400.0, 630.0, 1000.0);
    double best = Double.POSITIVE_INFINITY;
    for (int n = 1; n <= 12; n++) {
      for (double size : sizes) {
        double room = 1 - 0.8 / n - 70 / size;
        double cost = 1300 * n + 11 * size + Math.pow(40 + 30 + 20, 2) / room;
        best = room > 0 ? Math.min(best, cost) : best;
      }
    }
    return new KnownProblem(
        "mixed",
        List.of(count(12), new Domain.OneOf(sizes), range(8000), range(9000), range(1000)),
        x ->
            scoreOf(
                1300 * x[0] + 11 * x[1] + 4 * x[2] + x[3] + 25 * x[4],
                0.8 / x[0] + 70 / x[1] + 400 / x[2] + 900 / x[3] + 16 / x[4] - 1),
        best);
  }

  /** The usual mixed test problem: plates in sixteenths of an inch, and three limits. */
  static KnownProblem pressureVessel() {
    Domain plate = new Domain.Stepped(0.0625, 6.1875, 0.0625);
    Domain length = new Domain.Continuous(10, 200);
    return new KnownProblem(
        "pressure vessel",
        List.of(plate, plate, length, length),
        x ->
            scoreOf(
                0.6224 * x[0] * x[2] * x[3]
                    + 1.7781 * x[1] * x[2] * x[2]
                    + 3.1661 * x[0] * x[0] * x[3]
                    + 19.84 * x[0] * x[0] * x[2],
                0.0193 * x[2] - x[0],
                0.00954 * x[2] - x[1],
                1 - Math.PI * x[2] * x[2] * (x[3] + 4 * x[2] / 3) / 1_296_000),
        6059.714335);
  }

  /** Three plants on distinct sites whose numbers mean nothing; each has a best size of its own. */
  static KnownProblem siting() {
    int sites = 33;
    Random random = new Random(4);
    double[][] places = new double[sites][];
    Arrays.setAll(places, i -> random.doubles(3).toArray());
    Function<double[], Score> score =
        x -> {
          double cost = 20;
          for (double[] load : places) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int plant = 0; plant < 3; plant++) {
              double[] at = places[(int) x[plant]];
              nearest = Math.min(nearest, Math.abs(at[0] - load[0]) + Math.abs(at[1] - load[1]));
            }
            cost += nearest;
          }
          for (int plant = 0; plant < 3; plant++) {
            cost += 3 * Math.pow(x[3 + plant] / 1000 - places[(int) x[plant]][2], 2);
          }
          return scoreOf(cost, x[0] == x[1] || x[1] == x[2] || x[0] == x[2] ? 1 : 0);
        };
    double best = Double.POSITIVE_INFINITY;
    for (int a = 0; a < sites; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          double[] x = {a, b, c, 1000 * places[a][2], 1000 * places[b][2], 1000 * places[c][2]};
          best = Math.min(best, score.apply(x).goals()[0]);
        }
      }
    }
    Domain site = new Domain.OneOf(IntStream.range(0, sites).asDoubleStream().boxed().toList());
    Domain size = range(1000);
    return new KnownProblem("siting", List.of(site, site, site, size, size, size), score, best);
  }

  /** A shallow bowl under a saw-tooth, as running hours make; both are least at 1900, 0, 3100. */
  static KnownProblem jumps() {
    return new KnownProblem(
        "jumps",
        List.of(range(8000), range(4000), range(12_000)),
        x -> {
          double along = (x[0] - 1900) / 4000;
          double across = along + (x[2] - 3100) / 3000;
          double teeth = Math.abs(40 * along + 70 * across);
          double bowl = 0.2 * along * along + across * across + x[1] / 20_000;
          return scoreOf(1 + bowl + 0.002 * (Math.ceil(teeth) - teeth));
        },
        1);
  }
}
