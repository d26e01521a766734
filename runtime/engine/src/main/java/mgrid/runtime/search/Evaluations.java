package mgrid.runtime.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stands between the algorithms and the evaluator: asks for each design once, and keeps count. */
final class Evaluations {
  /** Decisions' values that are remembered: some 30 MB, and far above any default budget. */
  private static final int MEMORY = 3_000_000;

  /** A design as a key. It holds the candidate too, once that is known. */
  private static final class Entry {
    private final double[] design;
    private final int hash;
    private @Nullable Candidate candidate;

    Entry(double[] design) {
      this.design = design;
      long mixed = 0;
      for (double value : design) {
        // Whole numbers differ in their high bits alone, which Arrays.hashCode spreads poorly.
        mixed = (Long.rotateLeft(mixed, 29) ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
      }
      hash = Long.hashCode(mixed);
    }

    Candidate candidate() {
      return Objects.requireNonNull(candidate);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Entry entry && Arrays.equals(design, entry.design);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Space space;
  private final double designsInSpace;
  private final BatchEvaluator evaluator;
  private final Consumer<SearchProgress> listener;
  private final Map<Entry, Entry> known = new LinkedHashMap<>();
  private final List<SearchOutcome.Improvement> convergence = new ArrayList<>();
  private final Ranking byFirstGoal = Ranking.byGoal(0);
  private final long started = System.nanoTime();
  private final long nanoseconds;
  private final long planned;
  private long proposed;
  private long evaluations;
  private boolean timedOut;

  /** {@code planned} is the number of positions that progress is measured against. */
  Evaluations(
      Space space,
      BatchEvaluator evaluator,
      Consumer<SearchProgress> listener,
      long planned,
      long nanoseconds) {
    this.space = space;
    this.designsInSpace = space.size();
    this.evaluator = evaluator;
    this.listener = listener;
    this.planned = planned;
    this.nanoseconds = nanoseconds;
  }

  Space space() {
    return space;
  }

  /** Like plants come back in the order of their nodes, so that each design has one form. */
  List<Point> evaluate(List<double[]> proposals) {
    List<double[]> positions = proposals.stream().map(space.siting()::arranged).toList();
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
    forgetWhenFull();
    List<Entry> entries = new ArrayList<>(positions.size());
    List<Entry> fresh = new ArrayList<>(positions.size());
    for (double[] position : positions) {
      Entry entry = new Entry(space.design(position));
      Entry earlier = known.putIfAbsent(entry, entry);
      entries.add(earlier == null ? entry : earlier);
      if (earlier == null) {
        fresh.add(entry);
      }
    }
    proposed += positions.size();
    if (!fresh.isEmpty()) {
      score(fresh);
    }
    List<Point> points = new ArrayList<>(positions.size());
    for (int i = 0; i < positions.size(); i++) {
      points.add(new Point(positions.get(i), entries.get(i).candidate()));
    }
    return points;
  }

  private void score(List<Entry> fresh) {
    List<double[]> designs = new ArrayList<>(fresh.size());
    for (Entry entry : fresh) {
      designs.add(entry.design);
    }
    List<Score> scores = evaluator.evaluate(designs);
    if (scores.size() != designs.size()) {
      throw new IllegalStateException(scores.size() + " scores for " + designs.size() + " designs");
    }
    evaluations += designs.size();
    Candidate before = convergence.isEmpty() ? null : best();
    Candidate best = before;
    for (int i = 0; i < designs.size(); i++) {
      Candidate candidate = new Candidate(designs.get(i), scores.get(i));
      fresh.get(i).candidate = candidate;
      if (best == null || byFirstGoal.compare(candidate.score(), best.score()) < 0) {
        best = candidate;
      }
    }
    if (best != null && !best.equals(before)) {
      convergence.add(new SearchOutcome.Improvement(evaluations, best));
    }
    double fraction = Math.min(1, (double) proposed / (double) planned);
    listener.accept(new SearchProgress(evaluations, fraction, best()));
  }

  /** Keeps a very long search in a small heap, at the price of evaluating some designs again. */
  private void forgetWhenFull() {
    if (known.size() > MEMORY / (space.dimensions() + 16)) {
      Set<Candidate> kept = new HashSet<>(Pareto.spread(Pareto.undominated(candidates()), 2000));
      known.keySet().removeIf(entry -> !kept.contains(entry.candidate()));
    }
  }

  /** All that is remembered, in the order it was evaluated. */
  List<Candidate> candidates() {
    return known.keySet().stream().map(Entry::candidate).toList();
  }

  Candidate best() {
    return convergence.get(convergence.size() - 1).best();
  }

  long evaluations() {
    return evaluations;
  }

  /** Whether the search must end now. The clock is read only here. */
  boolean mustStop() {
    timedOut = timedOut || System.nanoTime() - started >= nanoseconds;
    return timedOut || exhausted();
  }

  private boolean exhausted() {
    return known.size() >= designsInSpace;
  }

  /** {@code stop} is the algorithm's own reason, which those of the ledger override. */
  SearchOutcome outcome(int iterations, StopReason stop, List<Candidate> front) {
    StopReason reason = exhausted() ? StopReason.EXHAUSTED : timedOut ? StopReason.TIME : stop;
    return new SearchOutcome(
        best(), evaluations, iterations, reason, List.copyOf(convergence), front);
  }
}
