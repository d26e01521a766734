package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A best-first search over the sets of nodes that plants stand at. It keeps the best design of each
 * set. Each round fits the sizes of the most promising sets, and then moves each plant of the best
 * set that has not been moved from. So it goes on past a design that no single move improves.
 */
final class SiteSearch {
  private static final int FITS_A_ROUND = 4;
  private static final int REBUILT_A_ROUND = 3;
  private static final int DRAWS_FOR_EACH_REBUILT = 32;
  private static final int ROUNDS_WITHOUT_GAIN = 14;
  private static final int LEADERS = 4;

  /** A share of a goal, or of the violation. */
  private static final double CLEAR_GAIN = 1e-3;

  /** The moves of one round take at most one part in so many of the evaluations. */
  private static final int FEWEST_ROUNDS = 12;

  /** One set of nodes. */
  private static final class Placement {
    private Point best;
    private boolean fitted;
    private boolean movedFrom;

    Placement(Point best) {
      this.best = best;
    }
  }

  private final Evaluations ledger;
  private final Space space;
  private final Siting siting;
  private final Ranking ranking;
  private final long evaluationLimit;
  private final SplittableRandom random;
  private final Map<List<Integer>, Placement> placements = new LinkedHashMap<>();

  /**
   * It ends with the batch that brings the ledger's count to {@code evaluationLimit}, or sooner.
   */
  SiteSearch(Evaluations ledger, Ranking ranking, long evaluationLimit, SplittableRandom random) {
    this.ledger = ledger;
    this.ranking = ranking;
    this.evaluationLimit = evaluationLimit;
    this.random = random;
    space = ledger.space();
    siting = space.siting();
  }

  /** Starts from the best design so far, and from the first guesses. Gives its rounds. */
  int run(Point start) {
    long movesARound = (evaluationLimit - ledger.evaluations()) / FEWEST_ROUNDS;
    note(start);
    fit(Stream.concat(Stream.of(start), evaluate(firstGuesses(start)).stream()).toList());
    Score lastGain = start.score();
    int rounds = 0;
    for (int stalled = 0; stalled < ROUNDS_WITHOUT_GAIN && mayGoOn(); rounds++) {
      Optional<Placement> next = best(each -> each.fitted && !each.movedFrom).findFirst();
      if (next.isEmpty()) {
        break;
      }
      next.get().movedFrom = true;
      moveFrom(next.get().best, movesARound);
      Score now = leaders().get(0).score();
      stalled = ranking.gains(now, lastGain) ? 0 : stalled + 1;
      lastGain = stalled == 0 ? now : lastGain;
    }
    return rounds;
  }

  /** The best designs of the best few sets of nodes, the best first. */
  List<Point> leaders() {
    return best(each -> true).limit(LEADERS).map(each -> each.best).toList();
  }

  private void moveFrom(Point origin, long moves) {
    Relocations relocations = new Relocations(space, origin.candidate().design(), random);
    boolean leads = origin.equals(leaders().get(0));
    evaluate(relocations.all(moves));
    // A neighbour may differ from the best design by less than a guess at its sizes does.
    Stream<Placement> neighbours =
        leads
            ? evaluate(relocations.toNeighbours()).stream().map(this::placementOf)
            : Stream.empty();
    List<Point> starts =
        Stream.concat(
                best(each -> !each.fitted).limit(FITS_A_ROUND),
                neighbours.filter(each -> !each.fitted))
            .distinct()
            .map(each -> each.best)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 0; i < REBUILT_A_ROUND; i++) {
      starts.add(
          ranking.best(
              evaluate(
                  Stream.generate(relocations::rebuilt).limit(DRAWS_FOR_EACH_REBUILT).toList())));
    }
    fit(starts);
  }

  /** Each with the sizes of a design, and with a quarter of each size's range. */
  private List<double[]> firstGuesses(Point start) {
    List<double[]> designs = new ArrayList<>();
    for (List<Integer> nodes : siting.firstGuesses()) {
      double[] design = start.candidate().design().clone();
      double[] modest = design.clone();
      for (int i = 0; i < nodes.size(); i++) {
        Siting.Plant plant = siting.plants().get(i);
        design[plant.node()] = nodes.get(i);
        modest[plant.node()] = nodes.get(i);
        plant.sizes().forEach(size -> modest[size] = space.axis(size).value(0.25));
      }
      designs.addAll(List.of(design, modest));
    }
    return designs;
  }

  /** Side by side, to keep the batches large. */
  private void fit(List<Point> starts) {
    List<SizeFit> fits =
        starts.stream().map(start -> new SizeFit(space, start, ranking, random)).toList();
    for (List<SizeFit> open = open(fits); !open.isEmpty() && mayGoOn(); open = open(open)) {
      List<List<double[]>> proposals = open.stream().map(SizeFit::propose).toList();
      List<Point> points = ledger.evaluate(proposals.stream().flatMap(List::stream).toList());
      int from = 0;
      for (int i = 0; i < open.size(); i++) {
        open.get(i).learn(points.subList(from, from + proposals.get(i).size()));
        from += proposals.get(i).size();
      }
    }
    for (SizeFit fit : fits) {
      note(fit.best());
      Placement placement = placementOf(fit.best());
      placement.fitted |= !ranking.prefers(placement.best, fit.best());
    }
  }

  private static List<SizeFit> open(List<SizeFit> fits) {
    return fits.stream().filter(fit -> !fit.isDone()).toList();
  }

  private List<Point> evaluate(List<double[]> designs) {
    List<Point> points = ledger.evaluate(designs.stream().map(space::position).toList());
    points.forEach(this::note);
    return points;
  }

  /** A set of nodes that gains a clearly better design is worth fitting and moving from again. */
  private void note(Point point) {
    Placement placement = placementOf(point);
    if (ranking.prefers(point, placement.best)) {
      if (isClearlyBetter(point.score(), placement.best.score())) {
        placement.fitted = false;
        placement.movedFrom = false;
      }
      placement.best = point;
    }
  }

  private static boolean isClearlyBetter(Score now, Score before) {
    return now.violation() < before.violation() * (1 - CLEAR_GAIN)
        || IntStream.range(0, now.goals().length)
            .anyMatch(
                i -> before.goals()[i] - now.goals()[i] > CLEAR_GAIN * Math.abs(now.goals()[i]));
  }

  private Placement placementOf(Point point) {
    return placements.computeIfAbsent(
        siting.nodesOf(point.candidate().design()), nodes -> new Placement(point));
  }

  private Stream<Placement> best(Predicate<Placement> which) {
    return placements.values().stream()
        .filter(which)
        .sorted((a, b) -> ranking.compare(a.best.score(), b.best.score()));
  }

  private boolean mayGoOn() {
    return ledger.evaluations() < evaluationLimit && !ledger.mustStop();
  }
}
