package mgrid.runtime.study;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.catalogue.model.Case;
import mgrid.runtime.config.CaseData;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.result.Sensitivity;
import mgrid.runtime.simulation.Workers;

/** Lowers and raises each input in turn, with the design held fixed, and the baseline's too. */
record Tornado(RuntimeConfiguration configuration, Assessment winner, Workers workers) {
  /** A goal that moves by this share or less moves by rounding. */
  private static final double ROUNDING = 1e-10;

  List<Sensitivity.Swing> swings() {
    return workers
        .map(
            UncertainInputs.of(winner.model(), configuration.data()),
            input ->
                new Sensitivity.Swing(
                    input.name(),
                    input.change(),
                    input.inPoints(),
                    varied(input, -input.change()),
                    varied(input, input.change())))
        .stream()
        .filter(swing -> matters(swing.lower()) || matters(swing.higher()))
        .sorted(Comparator.comparingDouble(swing -> -width(swing)))
        .toList();
  }

  private Sensitivity.Varied varied(UncertainInputs.Input input, double change) {
    Case model = winner.model();
    CaseData data = input.inData().apply(configuration.data(), change);
    UnaryOperator<Case> vary =
        each -> CaseEdits.withEachPart(each, part -> input.inPart().apply(part, change));
    Optional<PreparedCase.Baseline> baseline =
        model
            .baseline()
            .filter(
                any ->
                    ReturnMetrics.ALL.stream()
                        .map(Metric::name)
                        .anyMatch(model.metricsInUse()::contains))
            .map(
                each ->
                    evaluate(
                            vary.apply(each),
                            data,
                            Optional.empty(),
                            winner.baseline().orElseThrow().design())
                        .asBaseline());
    Assessment then = evaluate(vary.apply(model), data, baseline, winner.design()).assessment();
    return new Sensitivity.Varied(then.finiteGoal(), then.missed());
  }

  private CaseEvaluation evaluate(
      Case model,
      CaseData data,
      Optional<PreparedCase.Baseline> baseline,
      Map<String, Double> design) {
    return CaseEvaluation.ofDesign(
        PreparedCase.of(model, data, baseline),
        Designs.vector(model, design),
        configuration.currency(),
        workers);
  }

  private boolean matters(Sensitivity.Varied varied) {
    return !varied.missed().isEmpty()
        || varied
            .goal()
            .map(goal -> Math.abs(goal - winner.goal()) > ROUNDING * Math.abs(winner.goal()))
            .orElse(true);
  }

  private double width(Sensitivity.Swing swing) {
    DoubleSummaryStatistics bar =
        DoubleStream.of(
                winner.goal(),
                swing.lower().goal().orElse(winner.goal()),
                swing.higher().goal().orElse(winner.goal()))
            .summaryStatistics();
    return bar.getMax() - bar.getMin();
  }
}
