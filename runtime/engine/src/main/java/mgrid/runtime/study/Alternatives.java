package mgrid.runtime.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.runtime.result.Alternative;

/** The best design of each architecture of a case. */
final class Alternatives {
  /** Two searches of one architecture may differ by this share of the goal. */
  private static final double NO_GAIN = 1e-3;

  private final Architectures architectures;
  private final Assessment first;
  private final List<Assessment> found = new ArrayList<>();

  /**
   * Searches each architecture on its own.
   *
   * @param first the winner of the search over them all
   */
  Alternatives(Architectures architectures, Assessment first, Explainer.Searches searches) {
    this.architectures = architectures;
    this.first = first;
    // Where the winner builds every part, that architecture would get the same search again.
    boolean buildsAll =
        architectures.variants().stream()
            .flatMap(each -> each.pinned().keySet().stream())
            .allMatch(decision -> first.design().getOrDefault(decision, 1.0) != 0);
    found.add(first);
    search(architectures.variants().stream().skip(buildsAll ? 1 : 0).toList(), searches);
    search(
        found.stream()
            .filter(this::beatsItsRivalWithoutTokens)
            .map(each -> architectures.around(each.design()))
            .toList(),
        searches);
  }

  /** The best design of all, if the first search missed it. A token part must earn its place. */
  Optional<Map<String, Double>> challenger() {
    Assessment top = found.get(0);
    return found.stream()
        .filter(each -> each.score().feasible() && !hasTokens(each))
        .filter(each -> Math.abs(each.goal() - top.goal()) <= NO_GAIN * Math.abs(top.goal()))
        .findFirst()
        .or(() -> Optional.of(top))
        .filter(best -> best.beats(first))
        .map(Assessment::design);
  }

  private void search(List<Architectures.Variant> variants, Explainer.Searches searches) {
    List<Assessment> best =
        searches.of(variants.stream().map(Architectures.Variant::model).toList());
    for (int i = 0; i < variants.size(); i++) {
      found.add(best.get(i).within(first.model(), variants.get(i).pinned()));
    }
    found.sort(Assessment.BEST_FIRST);
  }

  /** Such a design most likely had the luckier search. */
  private boolean beatsItsRivalWithoutTokens(Assessment best) {
    List<String> needed =
        Architectures.builtParts(best.model(), architectures.withoutTokens(best.design()));
    return best.score().feasible()
        && hasTokens(best)
        && found.stream()
            .filter(each -> Architectures.builtParts(each.model(), each.design()).equals(needed))
            .allMatch(best::beats);
  }

  private boolean hasTokens(Assessment best) {
    return !architectures.tokenParts(best.design()).isEmpty();
  }

  /**
   * The winner, then the other architectures: the feasible by their goal, the rest by their miss.
   */
  List<Alternative> rankedBehind(Assessment winner) {
    Map<List<String>, Alternative> byParts = new LinkedHashMap<>();
    Stream.concat(Stream.of(winner), found.stream())
        .map(this::alternative)
        .forEach(each -> byParts.putIfAbsent(each.parts(), each));
    return List.copyOf(byParts.values());
  }

  private Alternative alternative(Assessment best) {
    return new Alternative(
        Architectures.builtParts(best.model(), best.design()),
        best.score().feasible(),
        best.finiteGoal(),
        best.design(),
        best.metrics(),
        best.missed(),
        architectures.tokenParts(best.design()));
  }
}
