package mgrid.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.Islanding;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.CostLine;
import mgrid.runtime.result.Survival;
import mgrid.runtime.result.YearOfCash;

/**
 * A case's system in plain words: what it is, what it costs and returns, and how reliable it is.
 */
public record Recommendation(ChosenValues values) {
  /** On the equipment, its cost, its returns, its reliability, its control and its data. */
  public List<String> paragraphs() {
    SystemInWords system = new SystemInWords(values);
    List<List<String>> paragraphs = new ArrayList<>(List.of(system.main()));
    paragraphs.addAll(system.plants());
    paragraphs.addAll(List.of(cost(), returns(), reliability(), front(), foresight(), data()));
    return paragraphs.stream()
        .map(sentences -> String.join(" ", sentences))
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  private List<String> cost() {
    List<String> sentences = new ArrayList<>();
    String years = Amounts.count(Project.years(values.model()), "year");
    String subject = values.model().all(Plant.KIND).isEmpty() ? "It" : "The whole system";
    figure(Metrics.INITIAL_CAPITAL)
        .ifPresent(capital -> sentences.add(subject + " costs " + capital + " to build."));
    List<YearOfCash> cash = values.result().cashFlow();
    received(CostLine.GRANTS, cash.stream().limit(1))
        .ifPresent(amount -> sentences.add("Grants pay " + amount + " of that."));
    received(CostLine.TAX_CREDITS, cash.stream())
        .ifPresent(amount -> sentences.add("Tax credits return " + amount + "."));
    figure(Metrics.NPC)
        .ifPresent(
            cost ->
                sentences.add(
                    "Over "
                        + years
                        + " its net present cost is "
                        + cost
                        + figure(Metrics.LCOE).map(each -> ", or " + each).orElse("")
                        + "."));
    return sentences;
  }

  private Optional<String> received(CostLine line, Stream<YearOfCash> years) {
    return Optional.of(-years.mapToDouble(year -> line.in(year.nominal())).sum())
        .filter(amount -> amount > Amounts.ROUNDING)
        .map(ShownUnit.of(values.tables().currency())::brief);
  }

  private List<String> returns() {
    List<String> sentences = new ArrayList<>();
    values.result().baseline().ifPresent(baseline -> sentences.addAll(savings(baseline)));
    if (values.tables().value(ReturnMetrics.REVENUE.name()).isPresent()) {
      figure(ReturnMetrics.NPV)
          .ifPresent(
              value -> sentences.add("With its revenue, its net present value is " + value + "."));
    }
    if (values.result().cashFlow().stream().anyMatch(year -> year.returns().isPresent())) {
      payback().ifPresent(sentences::add);
    }
    return sentences;
  }

  private List<String> savings(CaseResult baseline) {
    List<String> sentences = new ArrayList<>();
    CaseTables tables = values.tables();
    ShownUnit money = ShownUnit.of(tables.currency());
    double saved =
        baseline.metrics().getOrDefault(Metrics.NPC.name(), 0.0)
            - tables.value(Metrics.NPC.name()).orElse(0.0);
    sentences.add(
        "Against the baseline, "
            + baseline.name()
            + ", it "
            + (saved < 0 ? "adds " : "saves ")
            + money.brief(Math.abs(saved))
            + " of present cost.");
    double avoided = baseline.metrics().getOrDefault(Metrics.INITIAL_CAPITAL.name(), 0.0);
    if (avoided > Amounts.ROUNDING) {
      sentences.add(
          "The baseline would cost "
              + money.brief(avoided)
              + " to build, so the returns are on the difference.");
    }
    double before = BillTables.total(baseline);
    double after = BillTables.total(tables.result());
    if (!baseline.bills().isEmpty() && !money.brief(before).equals(money.brief(after))) {
      sentences.add(
          "The yearly utility bill "
              + (after < before ? "falls" : "rises")
              + " from "
              + money.brief(before)
              + " to "
              + money.brief(after)
              + ".");
    }
    return sentences;
  }

  private Optional<String> payback() {
    String whole = new CashFlowTables(values.tables()).hasLoans() ? "Before its loans, it" : "It";
    String rate =
        figure(ReturnMetrics.IRR).map(each -> ", and returns " + each + " a year").orElse("");
    Optional<Double> years = values.tables().value(ReturnMetrics.PAYBACK.name());
    if (years.isPresent()) {
      return years
          .filter(each -> each > 0)
          .map(each -> whole + " pays back in " + Amounts.brief(each) + " years" + rate + ".");
    }
    double net =
        values.result().cashFlow().stream()
            .flatMap(year -> year.returns().stream())
            .mapToDouble(YearOfCash.Returns::net)
            .sum();
    return net < 0 ? Optional.of("It does not pay back within the project.") : Optional.empty();
  }

  private List<String> reliability() {
    List<String> sentences = new ArrayList<>();
    CaseTables tables = values.tables();
    double unmet = tables.value(Metrics.LPSP.name()).orElse(0.0);
    String meets =
        values.model().all(Islanding.KIND).isEmpty()
            ? "It meets "
            : "In ordinary operation it meets ";
    if (unmet < Amounts.ROUNDING) {
      sentences.add(meets + "all of the electric demand.");
    } else {
      sentences.add(meets + ShownUnit.PERCENT.brief(1 - unmet) + " of the electric demand.");
      tables
          .value(Metrics.LOLE.name())
          .ifPresent(
              hours ->
                  sentences.add(
                      "Some load goes unmet for " + Amounts.brief(hours) + " hours a year."));
    }
    heat().ifPresent(sentences::add);
    new BusinessTables(tables)
        .worstYear()
        .ifPresent(year -> sentences.add("Year " + year + " is the least reliable."));
    for (Survival outages : tables.result().survival()) {
      Survival.Point whole = SurvivalTable.whole(outages);
      sentences.add(
          "It rides through "
              + ShownUnit.PERCENT.brief(whole.survival())
              + " of the "
              + SurvivalTable.timeUnit(outages).full(whole.at())
              + " outages ("
              + outages.islanding()
              + ").");
    }
    return sentences;
  }

  private Optional<String> heat() {
    ToDoubleFunction<Metric> total =
        metric ->
            values.model().all(HeatLoad.KIND).stream()
                .mapToDouble(load -> values.tables().value(metric.of(load)).orElse(0.0))
                .sum();
    double demanded = total.applyAsDouble(Metrics.DEMANDED);
    if (demanded == 0) {
      return Optional.empty();
    }
    double unmet = total.applyAsDouble(Metrics.LOEE) / demanded;
    return Optional.of(
        "It meets "
            + (unmet < Amounts.ROUNDING ? "all" : ShownUnit.PERCENT.brief(1 - unmet))
            + " of the heat demand.");
  }

  private List<String> front() {
    int designs = values.result().front().size();
    return designs < 2
        ? List.of()
        : List.of("It is one of " + designs + " designs that trade the goals against each other.");
  }

  /** A client would take the figures to rest on measurements. */
  private List<String> data() {
    Collection<String> calls = values.configuration().notation().sources().values();
    List<String> synthetic =
        Stream.of("load", "sun", "wind")
            .filter(
                what -> calls.stream().anyMatch(call -> call.contains("synthetic_" + what + "(")))
            .toList();
    return synthetic.isEmpty()
        ? List.of()
        : List.of("These figures rest on synthetic " + Vocabulary.listed(synthetic) + " data.");
  }

  /** No controller knows the year in advance, so a client must see what a plain one would cost. */
  private List<String> foresight() {
    return values
        .result()
        .bestRule()
        .map(
            rule ->
                List.of(
                    "This assumes perfect foresight in its dispatch.",
                    "Under a fixed rule, "
                        + OptimalityTable.strategy(rule)
                        + ", its net present cost is "
                        + ShownUnit.of(values.tables().currency()).brief(rule.npc())
                        + (rule.feasible() ? "." : ", and it misses a requirement.")))
        .orElse(List.of());
  }

  private Optional<String> figure(Metric metric) {
    return values.tables().headline(metric);
  }
}
