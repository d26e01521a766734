package mgrid.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.Sensitivity;

/** What is said of why a case's design is the best. A table is empty where it was not asked for. */
public record ReasonTables(CaseTables tables) {
  private static final List<Metric> COMPARED =
      List.of(Metrics.INITIAL_CAPITAL, Metrics.RENEWABLE_FRACTION, Metrics.LPSP);

  public List<Table> all() {
    Stream<Table> ofSensitivity =
        tables.result().reasons().sensitivity().stream()
            .flatMap(
                each ->
                    Stream.of(
                        tornado(each), misses(each), requirementCosts(each), sizeRanges(each)));
    return Stream.concat(Stream.of(alternatives(), alternativeDesigns()), ofSensitivity).toList();
  }

  public static String architecture(List<String> parts) {
    return parts.isEmpty() ? "nothing" : String.join(" + ", parts);
  }

  public Table alternatives() {
    List<Alternative> ranked = tables.result().reasons().alternatives();
    List<String> metrics =
        COMPARED.stream()
            .map(Metric::name)
            .filter(name -> !name.equals(tables.firstGoal()))
            .toList();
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
      List<String> standing =
          List.of(
              "" + (rows.size() + 1),
              architecture(each.parts()),
              goal(each.goal()),
              each.feasible() ? behind.map(Amounts::change).orElse("") : "not feasible");
      rows.add(
          Table.row(standing, metrics.stream().map(name -> tables.compared(name, each.metrics()))));
    }
    Vocabulary vocabulary = tables.vocabulary();
    List<String> header =
        Table.row(
            List.of("Rank", "Parts", vocabulary.label(tables.firstGoal()), "From best"),
            metrics.stream().map(vocabulary::label));
    return new Table("Alternatives", header, rows, 2);
  }

  String remark(Alternative each) {
    return each.feasible()
        ? listed("best without ", each.tokenParts())
        : listed("misses ", each.missed().stream().map(tables.vocabulary()::limit).toList());
  }

  public Table alternativeDesigns() {
    List<Alternative> ranked = tables.result().reasons().alternatives();
    List<String> decisions = CaseTables.decisionsOf(ranked.stream().map(Alternative::design));
    List<List<String>> rows = new ArrayList<>();
    for (Alternative each : ranked) {
      rows.add(
          Table.row(
              List.of("" + (rows.size() + 1), remark(each)),
              decisions.stream().map(name -> tables.decision(name, each.design()))));
    }
    List<String> header =
        Table.row(List.of("Rank", "Remark"), decisions.stream().map(tables.vocabulary()::label));
    return new Table(
            "Design of each alternative", header, decisions.isEmpty() ? List.of() : rows, 2)
        .withoutEmpty(1);
  }

  public Table tornado(Sensitivity sensitivity) {
    List<List<String>> rows =
        sensitivity.tornado().stream()
            .map(
                each ->
                    List.of(
                        input(each).cell(),
                        variedBy(each),
                        change(each.lower(), sensitivity),
                        change(each.higher(), sensitivity)))
            .toList();
    return new Table(
        "Change in " + goalPhrase() + ", with the design held fixed",
        List.of("Input", "Varied by", "Lower", "Higher"),
        rows,
        2);
  }

  /** The changes of the tornado under which the design breaks a requirement. */
  public Table misses(Sensitivity sensitivity) {
    List<List<String>> rows = new ArrayList<>();
    for (Sensitivity.Swing swing : sensitivity.tornado()) {
      for (boolean lower : List.of(true, false)) {
        for (String missed : (lower ? swing.lower() : swing.higher()).missed()) {
          rows.add(
              List.of(
                  input(swing).words(),
                  variedBy(swing) + (lower ? " lower" : " higher"),
                  tables.vocabulary().requirement(missed).cell()));
        }
      }
    }
    return new Table(
        "Changes that break a requirement", List.of("Input", "Change", "Requirement"), rows, 3);
  }

  public Table requirementCosts(Sensitivity sensitivity) {
    List<List<String>> rows =
        sensitivity.requirementCosts().stream()
            .map(
                each ->
                    List.of(
                        tables.vocabulary().requirement(each.requirement()).cell(),
                        sentence(each, sensitivity)))
            .toList();
    return new Table(
        "What each requirement costs, with the design searched again", List.of(), rows, 2);
  }

  public Table sizeRanges(Sensitivity sensitivity) {
    List<List<String>> rows =
        sensitivity.sizeRanges().stream()
            .map(
                each ->
                    List.of(
                        tables.vocabulary().label(each.size()),
                        tables.decision(each.size(), each.lowDesign()),
                        tables.decision(each.size()),
                        tables.decision(each.size(), each.highDesign())))
            .toList();
    return new Table(
        "Sizes within "
            + Amounts.percent(sensitivity.tolerance())
            + " of the best "
            + goalPhrase()
            + ", with the others fitted anew",
        List.of("Size", "Least", "Best", "Most"),
        rows,
        1);
  }

  /** An input that is no single property is named in words already. */
  public Label input(Sensitivity.Swing swing) {
    String name = swing.input();
    return name.contains(" ")
        ? new Label(Character.toUpperCase(name.charAt(0)) + name.substring(1), "")
        : new Label(tables.vocabulary().words(name), name);
  }

  public static String variedBy(Sensitivity.Swing swing) {
    long points = Math.round(100 * swing.change());
    return swing.inPoints() ? Amounts.count(points, "point") : Amounts.percent(swing.change());
  }

  /** How far the goal moves, with its sign. */
  public String change(Sensitivity.Varied varied, Sensitivity from) {
    return gain(varied.goal(), from)
        .map(gain -> (gain > 0 ? "+" : "") + difference(gain))
        .orElse("-");
  }

  public static Optional<Double> gain(Optional<Double> goal, Sensitivity from) {
    return goal.map(each -> each - from.goal())
        .map(each -> Math.abs(each) <= Amounts.ROUNDING * Math.abs(from.goal()) ? 0 : each);
  }

  private String sentence(Sensitivity.RequirementCost cost, Sensitivity from) {
    String limit =
        (cost.tighter() ? "tighter" : "looser")
            + " limit of "
            + ShownUnit.ofRequirement(cost.requirement(), cost.unit()).full(cost.newLimit());
    return gain(cost.goal(), from)
        .map(
            gain ->
                gain == 0
                    ? "A " + limit + " makes no difference."
                    : "A "
                        + limit
                        + (gain > 0 ? " raises" : " lowers")
                        + " the "
                        + goalPhrase()
                        + " by "
                        + difference(Math.abs(gain))
                        + ".")
        .orElse("No design was found for a " + limit + ".");
  }

  private String difference(double gain) {
    return tables.unit(tables.firstGoal()).brief(gain).replace("%", "points");
  }

  private String goalPhrase() {
    return tables.vocabulary().phrase(tables.firstGoal());
  }

  private String goal(Optional<Double> value) {
    String name = tables.firstGoal();
    return value.map(each -> tables.compared(name, Map.of(name, each))).orElse("-");
  }

  private static String listed(String lead, List<String> names) {
    return names.isEmpty() ? "" : lead + Vocabulary.listed(names);
  }
}
