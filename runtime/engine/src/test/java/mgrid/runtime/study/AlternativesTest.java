package mgrid.runtime.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.Model;
import mgrid.runtime.search.Score;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A search that ends on a token part may beat its rival by luck. Here the searches are scripted.
 */
class AlternativesTest {
  private static final Case MODEL =
      Model.demanding(10, 10)
          .add(Generator.KIND, "Genset")
          .decide(Generator.RATING, 5, 20)
          .add(Battery.KIND, "Bank")
          .decide(Battery.CAPACITY, 0, 100)
          .minimize("npc")
          .build();

  private static Assessment costing(double cost, Map<String, Double> design) {
    return new Assessment(
        MODEL,
        design,
        new Score(new double[] {cost}, 0),
        cost,
        Map.of(),
        List.of(),
        Optional.empty());
  }

  private static Map<String, Double> design(double rating, double capacity) {
    return Map.of("Genset.rating", rating, "Bank.capacity", capacity);
  }

  @ParameterizedTest
  @CsvSource({"899, 10.05, 0", "900.5, 10.05, 0", "950, 10, 0.01"})
  void aTokenPartIsRecommendedOnlyForARealGain(
      double withoutToken, double rating, double capacity) {
    List<List<Case>> asked = new ArrayList<>();
    Alternatives alternatives =
        new Alternatives(
            new Architectures(MODEL),
            costing(1000, design(12, 0)),
            variants -> {
              asked.add(variants);
              return asked.size() == 1
                  ? List.of(costing(900, design(10, 0.01)), costing(1000, design(12, 0)))
                  : List.of(costing(withoutToken, Map.of("Genset.rating", 10.05)));
            });

    assertThat(asked.get(1))
        .flatExtracting(Case::decisions)
        .extracting(Decision::domain)
        .containsExactly(new Domain.Continuous(9.9, 10.1));
    assertThat(alternatives.challenger()).contains(design(rating, capacity));
  }
}
