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
            .filter(this::owesItsRankToLuck)
            .map(each -> architectures.around(each.design()))
            .toList(),
        searches);
  }

  /** The best design of all, if the first search missed it. A token part is a last resort. */
  Optional<Map<String, Double>> challenger() {
    boolean needsNoToken =
        found.stream().anyMatch(each -> each.score().feasible() && !hasTokens(each));
    return found.stream()
        .filter(each -> !needsNoToken || !hasTokens(each))
        .findFirst()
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

  /** A design that beats the same architecture without its token parts only had a better search. */
  private boolean owesItsRankToLuck(Assessment best) {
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
