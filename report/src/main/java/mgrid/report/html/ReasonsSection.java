package mgrid.report.html;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.model.Domain;
import mgrid.report.Amounts;
import mgrid.report.CaseTables;
import mgrid.report.ChosenValues;
import mgrid.report.OptimalityTable;
import mgrid.report.ReasonTables;
import mgrid.report.ShownUnit;
import mgrid.report.Vocabulary;
import mgrid.runtime.result.Alternative;
import mgrid.runtime.result.SearchSummary;
import mgrid.runtime.result.Sensitivity;

/** Why a case's design is the best: its rivals, its risks, and how flat the optimum is. */
record ReasonsSection(ChosenValues values) {
  private static final String LOWER = Palette.series(0);
  private static final String HIGHER = Palette.series(1);
  private static final String TRACK = "#e4e8ed";

  List<DomContent> draw() {
    ReasonTables reasons = reasons();
    List<DomContent> blocks = new ArrayList<>(List.of(alternatives()));
    blocks.addAll(Blocks.tables(reasons.alternatives(), reasons.alternativeDesigns()));
    values
        .result()
        .reasons()
        .sensitivity()
        .ifPresent(
            each -> {
              blocks.add(tornado(each));
              blocks.addAll(Blocks.tables(reasons.misses(each), reasons.requirementCosts(each)));
              blocks.add(sizeRanges(each));
            });
    blocks.add(bound());
    blocks.add(Blocks.table(OptimalityTable.of(values.tables())));
    return blocks;
  }

  private ReasonTables reasons() {
    return new ReasonTables(values.tables());
  }

  private DomContent alternatives() {
    List<Alternative> feasible =
        values.result().reasons().alternatives().stream().filter(Alternative::feasible).toList();
    // The labels have room only for what tells the architectures apart.
    List<String> shared =
        values.result().reasons().parts().stream()
            .filter(part -> feasible.stream().allMatch(each -> each.parts().contains(part)))
            .toList();
    Map<String, Double> goals = new LinkedHashMap<>();
    for (Alternative each : feasible) {
      List<String> own = each.parts().stream().filter(part -> !shared.contains(part)).toList();
      String label =
          ReasonTables.architecture(own) + (own.isEmpty() && !shared.isEmpty() ? " else" : "");
      each.goal().ifPresent(goal -> goals.put(label, goal));
    }
    String goal = values.tables().firstGoal();
    return ranking(
        values.tables().vocabulary().words(goal)
            + " of each feasible architecture"
            + (shared.isEmpty() ? "" : ", all with " + Vocabulary.listed(shared)),
        goals,
        values.tables().unit(goal));
  }

  private DomContent bound() {
    Map<String, Double> costs = new LinkedHashMap<>();
    values.tables().value(Metrics.NPC.name()).ifPresent(cost -> costs.put("This design", cost));
    values
        .result()
        .search()
        .flatMap(SearchSummary::lowerBound)
        .ifPresent(bound -> costs.put("Lower bound on any design", bound));
    values
        .result()
        .bestRule()
        .ifPresent(
            rule -> costs.put("This design, under " + OptimalityTable.strategy(rule), rule.npc()));
    return ranking(
        "Net present cost in perspective", costs, values.tables().unit(Metrics.NPC.name()));
  }

  /** Bars from 0. The first is the case's own design, and stands out. */
  private static DomContent ranking(String title, Map<String, Double> amounts, ShownUnit unit) {
    DoubleSummaryStatistics range =
        amounts.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    range.accept(0);
    if (amounts.size() < 2 || range.getMin() == range.getMax()) {
      return Blocks.NOTHING;
    }
    Scale scale = new Scale(range.getMin(), range.getMax(), 1);
    List<RowChart.Row> rows = new ArrayList<>();
    amounts.forEach(
        (label, value) -> {
          RowChart.Bar bar =
              new RowChart.Bar(
                  scale.share(0),
                  scale.share(value),
                  Palette.paler(LOWER, rows.isEmpty() ? 0 : 0.55),
                  unit.brief(value));
          rows.add(new RowChart.Row(label, List.of(bar), "", bar.tip()));
        });
    return new RowChart(title, rows, OptionalDouble.of(scale.share(0)), List.of()).draw();
  }

  private DomContent tornado(Sensitivity sensitivity) {
    double widest =
        sensitivity.tornado().stream()
            .flatMap(swing -> Stream.of(swing.lower(), swing.higher()))
            .mapToDouble(varied -> Math.abs(gain(varied, sensitivity)))
            .max()
            .orElse(0);
    List<RowChart.Row> rows =
        sensitivity.tornado().stream()
            .map(swing -> swing(swing, sensitivity, widest == 0 ? 1 : widest))
            .toList();
    List<DomContent> keys =
        List.of(Blocks.key("input lower", LOWER), Blocks.key("input higher", HIGHER));
    return new RowChart(reasons().tornado(sensitivity).title(), rows, OptionalDouble.of(0.5), keys)
        .draw();
  }

  private RowChart.Row swing(Sensitivity.Swing swing, Sensitivity from, double widest) {
    List<RowChart.Bar> bars =
        Stream.of(
                bar(swing.lower(), from, widest, LOWER), bar(swing.higher(), from, widest, HIGHER))
            .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.to() - bar.from())))
            .toList();
    Function<Predicate<RowChart.Bar>, String> texts =
        side -> bars.stream().filter(side).map(RowChart.Bar::tip).collect(Collectors.joining("; "));
    return new RowChart.Row(
        reasons().input(swing).words() + " ± " + ReasonTables.variedBy(swing),
        bars,
        texts.apply(bar -> bar.to() < bar.from()),
        texts.apply(bar -> bar.to() > bar.from()));
  }

  private RowChart.Bar bar(
      Sensitivity.Varied varied, Sensitivity from, double widest, String colour) {
    return new RowChart.Bar(
        0.5, 0.5 + 0.5 * gain(varied, from) / widest, colour, reasons().change(varied, from));
  }

  private static double gain(Sensitivity.Varied varied, Sensitivity from) {
    return ReasonTables.gain(varied.goal(), from).orElse(0.0);
  }

  private DomContent sizeRanges(Sensitivity sensitivity) {
    List<RowChart.Row> rows = new ArrayList<>();
    for (Sensitivity.SizeRange range : sensitivity.sizeRanges()) {
      values.model().decisions().stream()
          .filter(
              decision ->
                  decision.name().equals(range.size())
                      && decision.domain().high() > decision.domain().low())
          .forEach(decision -> rows.add(sizeRange(range, decision.domain())));
    }
    List<DomContent> keys =
        List.of(
            Blocks.key("allowed", TRACK),
            Blocks.key("nearly as good", Palette.series(5)),
            Blocks.key("chosen", Palette.INK));
    return new RowChart(
            reasons().sizeRanges(sensitivity).title(), rows, OptionalDouble.empty(), keys)
        .draw();
  }

  private RowChart.Row sizeRange(Sensitivity.SizeRange range, Domain allowed) {
    CaseTables tables = values.tables();
    ShownUnit unit = tables.unit(range.size());
    Scale scale = new Scale(allowed.low(), allowed.high(), 1);
    double best = scale.share(tables.result().design().getOrDefault(range.size(), range.low()));
    String span =
        range.low() == range.high()
            ? "only " + unit.brief(range.low())
            : Amounts.brief(unit.factor() * range.low()) + " to " + unit.brief(range.high());
    List<RowChart.Bar> bars =
        List.of(
            new RowChart.Bar(
                0, 1, TRACK, unit.full(allowed.low()) + " to " + unit.full(allowed.high())),
            new RowChart.Bar(
                scale.share(range.low()), scale.share(range.high()), Palette.series(5), span),
            new RowChart.Bar(best, best, Palette.INK, tables.decision(range.size())));
    return new RowChart.Row(
        tables.vocabulary().words(range.size()) + ", " + tables.decision(range.size()),
        bars,
        "",
        span);
  }
}
