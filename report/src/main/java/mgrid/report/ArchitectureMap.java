package mgrid.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Result;

/**
 * Which parts the best design builds, over the values of two sweeps.
 *
 * @param scenario empty in a study that has none
 * @param down the name of the first sweep; {@code across} is the second's
 * @param cells by the value of the first, and then of the second
 */
public record ArchitectureMap(
    String scenario,
    String down,
    String across,
    SortedMap<Double, SortedMap<Double, CaseResult>> cells) {

  /** One for each scenario whose cases differ in two swept numbers, and in nothing else. */
  public static List<ArchitectureMap> of(Result result) {
    List<String> swept = new StudyTables(result).names(CaseResult::swept);
    if (swept.size() != 2) {
      return List.of();
    }
    Map<String, List<CaseResult>> byScenario = new LinkedHashMap<>();
    for (CaseResult each : result.cases()) {
      byScenario
          .computeIfAbsent(StudyTables.nameWithout(swept, each.name()), any -> new ArrayList<>())
          .add(each);
    }
    return byScenario.entrySet().stream()
        .flatMap(each -> of(each.getKey(), swept, each.getValue()).stream())
        .toList();
  }

  private static Optional<ArchitectureMap> of(
      String scenario, List<String> swept, List<CaseResult> cases) {
    SortedMap<Double, SortedMap<Double, CaseResult>> cells = new TreeMap<>();
    for (CaseResult each : cases) {
      Double row = each.swept().get(swept.get(0));
      Double column = each.swept().get(swept.get(1));
      if (row == null
          || column == null
          || cells.computeIfAbsent(row, first -> new TreeMap<>()).put(column, each) != null) {
        return Optional.empty();
      }
    }
    return Optional.of(new ArchitectureMap(scenario, swept.get(0), swept.get(1), cells));
  }

  /** A title, with the scenario where there is one. */
  public String titled(String title) {
    return scenario.isEmpty() ? title : title + " in " + scenario;
  }

  /** The swept values across, rising. */
  public List<Double> columns() {
    return cells.values().stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** As in "Array + Bank". A case with no feasible design has no winner. */
  public static String winner(CaseResult result) {
    if (!result.feasible()) {
      return result.failed() ? "FAILED" : "NOT FEASIBLE";
    }
    return ReasonTables.architecture(result.reasons().parts());
  }

  Table asTable(StudyTables study) {
    List<Double> columns = columns();
    List<String> header =
        Stream.concat(
                Stream.of(""), columns.stream().map(value -> study.shownUnit(across).full(value)))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    cells.forEach(
        (value, row) ->
            rows.add(
                Stream.concat(
                        Stream.of(study.shownUnit(down).full(value)),
                        columns.stream()
                            .map(
                                column ->
                                    Optional.ofNullable(row.get(column))
                                        .map(ArchitectureMap::winner)
                                        .orElse("-")))
                    .toList()));
    return new Table(
        titled("Best architecture")
            + ", by "
            + study.vocabulary().phrase(down)
            + " (down) and "
            + study.vocabulary().phrase(across)
            + " (across)",
        header,
        rows,
        1);
  }
}
