package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.Sensitivity;

/** What is said of why a case's design is the best. A table is empty where it was not asked for. */
public record ReasonTables(CaseTables tables) {

  public List<Table> all() {
    Stream<Table> ofSensitivity =
        tables.result().reasons().sensitivity().stream()
            .flatMap(each -> Stream.of(tornado(each), requirementCosts(each), sizeRanges(each)));
    return Stream.concat(Stream.of(alternatives(), alternativeDesigns()), ofSensitivity).toList();
  }

  static String architecture(List<String> parts) {
    return parts.isEmpty() ? "nothing" : String.join(" + ", parts);
  }

  private Table alternatives() {
    List<Alternative> ranked = tables.result().reasons().alternatives();
    List<List<String>> rows = new ArrayList<>();
    for (Alternative each : ranked) {
      Optional<Double> behind =
          each.goal()
              .filter(goal -> each.feasible() && !rows.isEmpty())
              .flatMap(
                  goal ->
                      ranked
                          .get(0)
                          .goal()
                          .filter(best -> best != 0)
                          .map(best -> (goal - best) / Math.abs(best)));
      String remark =
          each.feasible()
              ? listed("best without ", each.tokenParts())
              : listed("MISSES ", each.missed());
      rows.add(
          List.of(
              "" + (rows.size() + 1),
              architecture(each.parts()),
              remark,
              goal(each.goal()),
              behind.map(Amounts::change).orElse("")));
    }
    return new Table(
        "Alternatives",
        List.of("rank", "parts", "remark", tables.firstGoal(), "from best"),
        rows,
        3);
  }

  private Table alternativeDesigns() {
    List<Alternative> ranked = tables.result().reasons().alternatives();
    List<String> decisions =
        ranked.stream().flatMap(each -> each.design().keySet().stream()).distinct().toList();
    List<List<String>> rows =
        IntStream.range(0, decisions.isEmpty() ? 0 : ranked.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of("" + (i + 1)),
                            decisions.stream()
                                .map(name -> tables.decision(name, ranked.get(i).design())))
                        .toList())
            .toList();
    return new Table(
        "Design of each alternative",
        Stream.concat(Stream.of("rank"), decisions.stream()).toList(),
        rows,
        1);
  }

  private Table tornado(Sensitivity sensitivity) {
    List<List<String>> rows = new ArrayList<>();
    for (Sensitivity.Swing each : sensitivity.tornado()) {
      String missed =
          Stream.of(
                  listed("lower misses ", each.lower().missed()),
                  listed("higher misses ", each.higher().missed()))
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("; "));
      rows.add(
          List.of(
              each.input(),
              Amounts.of(100 * each.change(), each.inPoints() ? "points" : "%"),
              missed,
              change(each.lower().goal(), sensitivity),
              change(each.higher().goal(), sensitivity)));
    }
    return new Table(
        "Change in " + tables.firstGoal() + ", with the design held fixed",
        List.of("input", "varied by", "requirements", "lower", "higher"),
        rows,
        3);
  }

  private Table requirementCosts(Sensitivity sensitivity) {
    List<List<String>> rows =
        sensitivity.requirementCosts().stream()
            .map(
                each ->
                    List.of(
                        each.requirement(),
                        each.tighter() ? "tighter" : "looser",
                        CaseTables.side(each.requirement(), each.unit(), each.newLimit()),
                        each.goal().isEmpty()
                            ? "no design found"
                            : change(each.goal(), sensitivity)))
            .toList();
    return new Table(
        "What each requirement costs, with the design searched again",
        List.of("requirement", "made", "limit", "change in " + tables.firstGoal()),
        rows,
        2);
  }

  private Table sizeRanges(Sensitivity sensitivity) {
    List<List<String>> rows =
        sensitivity.sizeRanges().stream()
            .map(
                each ->
                    List.of(
                        each.size(),
                        tables.decision(each.size(), each.lowDesign()),
                        tables.decision(each.size()),
                        tables.decision(each.size(), each.highDesign())))
            .toList();
    return new Table(
        "Sizes within "
            + Amounts.percent(sensitivity.tolerance())
            + " of the best "
            + tables.firstGoal()
            + ", with the others fitted anew",
        List.of("size", "least", "best", "most"),
        rows,
        1);
  }

  private String goal(Optional<Double> value) {
    String name = tables.firstGoal();
    return value.map(each -> Amounts.metric(name, each, tables.unit(name))).orElse("-");
  }

  private String change(Optional<Double> goal, Sensitivity from) {
    Optional<Double> gain =
        goal.map(each -> each - from.goal())
            .map(each -> Math.abs(each) <= Amounts.ROUNDING * Math.abs(from.goal()) ? 0 : each);
    return (gain.orElse(0.0) > 0 ? "+" : "") + goal(gain).replace("%", "points");
  }

  private static String listed(String lead, List<String> names) {
    return names.isEmpty() ? "" : lead + String.join(", ", names);
  }
}
