package mgrid.report.html;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.Collectors;
import mgrid.catalogue.Metric;
import mgrid.catalogue.kind.Metrics;
import mgrid.catalogue.kind.ReturnMetrics;
import mgrid.report.Amounts;
import mgrid.report.CaseTables;
import mgrid.report.CashFlowTables;
import mgrid.report.ChosenValues;
import mgrid.report.Recommendation;
import mgrid.runtime.result.CaseResult;

/** What a client wants first of a case: the system, its money and its reliability. */
record Answer(ChosenValues values) {
  private static final int MOST_TILES = 6;

  /** The first that the case has are shown. */
  private static final List<Metric> HEADLINES =
      List.of(
          Metrics.INITIAL_CAPITAL,
          ReturnMetrics.NPV,
          ReturnMetrics.IRR,
          ReturnMetrics.PAYBACK,
          Metrics.NPC,
          Metrics.LCOE,
          Metrics.RENEWABLE_FRACTION,
          Metrics.LPSP);

  DomContent draw(DomContent warnings) {
    CaseTables tables = values.tables();
    return div(
            div(each(
                    new Recommendation(values).paragraphs(),
                    paragraph -> p(Blocks.unbroken(paragraph))))
                .withClass("lead"),
            div(each(headlines(), this::tile)).withClass("tiles"),
            p(verdict()).withClass(tables.result().feasible() ? "verdict good" : "verdict bad"),
            warnings,
            Blocks.columns(
                List.of(
                    new MoneySection(tables).cumulativeCashFlow(),
                    div(Blocks.table(tables.design()), Blocks.table(values.fixedEquipment())))),
            Blocks.table(tables.requirements()))
        .withClass("answer");
  }

  /** Without a baseline or revenue, npv is only npc with its sign turned. */
  private List<Metric> headlines() {
    boolean compared = new CashFlowTables(values.tables()).hasReturns();
    return HEADLINES.stream()
        .filter(metric -> values.tables().value(metric.name()).isPresent())
        .filter(
            metric -> compared ? !metric.equals(Metrics.NPC) : !ReturnMetrics.ALL.contains(metric))
        .limit(MOST_TILES)
        .toList();
  }

  private DomContent tile(Metric metric) {
    return Blocks.tile(metric, values.tables().headline(metric).orElseThrow());
  }

  private String verdict() {
    CaseResult result = values.result();
    if (!result.feasible()) {
      long missed = result.requirements().stream().filter(each -> !each.met()).count();
      return missed == 0
          ? "This design is not feasible."
          : "This design misses " + Amounts.count(missed, "requirement") + ". " + requirements();
    }
    return result.requirements().isEmpty()
        ? "The model states no requirements."
        : "This design meets every requirement.";
  }

  private String requirements() {
    return values.result().requirements().stream()
        .filter(each -> !each.met())
        .map(each -> values.tables().vocabulary().requirement(each.requirement()).words() + ".")
        .collect(Collectors.joining(" "));
  }
}
