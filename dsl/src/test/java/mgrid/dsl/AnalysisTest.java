package mgrid.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import mgrid.dsl.analysis.Analysis;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Occurrence;
import mgrid.dsl.structure.Symbol;
import org.junit.jupiter.api.Test;

/** What an editor gets from a file that is still being typed. */
class AnalysisTest {
  private static final Analysis HALF_TYPED =
      Analysis.of(
          Source.ofText(
              "test",
              """
              microgrid Island
              param hours = 4 h
              battery Bank {
                power = 0.1 MW
                capacity = power * hours
                count = 0 .. 3
                capital =
              pv Array { rating = Bank.power / 2 }
              """));

  @Test
  void reportsOnlyTheCauses() {
    assertThat(HALF_TYPED.diagnostics())
        .extracting(each -> each.problem().code(), each -> each.span().line())
        .containsExactly(tuple("missing-project", 1), tuple("syntax", 3), tuple("syntax", 7));
  }

  @Test
  void worksOutTheValuesAroundTheMistakes() {
    assertThat(Stream.of("Bank.capacity", "Bank.count", "Array.rating").map(AnalysisTest::valueOf))
        .containsExactly("400 kWh", "0 .. 3 step 1", "50 kW");
  }

  @Test
  void findsEachUseOfAName() {
    assertThat(HALF_TYPED.occurrences())
        .filteredOn(each -> each.symbol().fullName().equals("Bank.power"))
        .extracting(each -> each.span().line(), Occurrence::declares)
        .containsExactlyInAnyOrder(tuple(4, true), tuple(5, false), tuple(8, false));
  }

  private static String valueOf(String name) {
    List<Symbol> symbols =
        Names.resolve(List.of(name.split("\\.")), HALF_TYPED.structure().top(), false);
    return HALF_TYPED.valueOf((Symbol.Slot) symbols.get(1)).orElseThrow();
  }
}
