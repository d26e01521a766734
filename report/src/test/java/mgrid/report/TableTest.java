package mgrid.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void wordsAreSetLeftAndNumbersRight() {
    Table table =
        new Table(
            "Costs",
            List.of("part", "total"),
            List.of(List.of("Genset", "5"), List.of("PV", "120,000")),
            1);
    assertThat(table.asText())
        .isEqualTo(
            """
            Costs
              part      total
              Genset        5
              PV      120,000
            """);
  }

  @Test
  void theNamesOfAHeaderStandUnderItsWords() {
    Table table =
        new Table(
            "Years", List.of("Year", "Unmet energy [loee]"), List.of(List.of("1", "5 kWh")), 1);
    assertThat(table.asText())
        .isEqualTo(
            """
            Years
              Year  Unmet energy
                          [loee]
              1            5 kWh
            """);
  }

  @Test
  void aWideTableGoesOnBelowAndLosesNoCell() {
    List<String> cells = IntStream.range(0, 30).mapToObj(i -> "a wide cell " + i).toList();
    Table table = new Table("Wide", cells, List.of(cells), 1);
    assertThat(table.asText().lines()).allMatch(line -> line.length() <= 134);
    assertThat(table.inParts())
        .hasSizeGreaterThan(1)
        .allMatch(part -> part.header().get(0).equals(cells.get(0)));
    assertThat(table.inParts().stream().flatMap(part -> part.rows().get(0).stream().skip(1)))
        .containsExactlyElementsOf(cells.subList(1, 30));
  }
}
