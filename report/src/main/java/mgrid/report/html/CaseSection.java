package mgrid.report.html;

import static j2html.TagCreator.div;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.report.CaseTables;
import mgrid.report.ChosenValues;
import mgrid.report.HeatTable;
import mgrid.report.NetworkTables;
import mgrid.report.PartTables;
import mgrid.report.SurvivalTable;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Trace;

/** The chapters that follow the answer of one case. Those with nothing to say are left out. */
record CaseSection(ChosenValues values, Optional<Trace> trace) {

  DomContent reasons() {
    List<DomContent> blocks = new ArrayList<>(new ReasonsSection(values).draw());
    blocks.addAll(new SearchSection(values).front());
    return Blocks.chapter("Why this design", blocks);
  }

  List<DomContent> details() {
    CaseTables tables = values.tables();
    MoneySection money = new MoneySection(tables);
    Optional<Operation> operation =
        trace.map(
            steps ->
                new Operation(new Channels(values, steps.channels()).electric(), steps.time()));
    return List.of(
        Blocks.chapter("Costs and returns", money.costsAndReturns()),
        Blocks.chapter("The utility bill", money.bills()),
        Blocks.chapter("Reliability", reliability(operation)),
        Blocks.chapter("The years", new YearsSection(tables).draw()),
        Blocks.chapter(
            "Network",
            NetworkTables.of(tables)
                .map(network -> new NetworkSection(network).draw())
                .orElse(List.of())),
        Blocks.chapter("The system and its parts", parts()),
        Blocks.chapter("Operation", operation.map(this::operation).orElse(List.of())),
        Blocks.chapter("Heat", heat()));
  }

  private List<DomContent> heat() {
    Optional<Operation> heat =
        trace.map(
            steps -> new Operation(new Channels(values, steps.channels()).heat(), steps.time()));
    DomContent monthly =
        heat.map(steps -> steps.monthlyEnergy("Monthly heat")).orElse(Blocks.NOTHING);
    return List.of(
        Blocks.columns(
            List.of(monthly, Blocks.table(HeatTable.of(values.tables(), values.model())))),
        heat.map(steps -> steps.dispatch("Dispatch of heat")).orElse(Blocks.NOTHING));
  }

  DomContent search() {
    return Blocks.chapter("Search", new SearchSection(values).search());
  }

  private List<DomContent> reliability(Optional<Operation> operation) {
    List<DomContent> blocks = new ArrayList<>(List.of(Blocks.table(values.tables().reliability())));
    operation.ifPresent(steps -> blocks.add(steps.shortfall()));
    blocks.add(Blocks.table(SurvivalTable.of(values.result())));
    values
        .result()
        .survival()
        .forEach(outages -> blocks.addAll(new OutageSection(values, outages).draw()));
    return blocks;
  }

  private List<DomContent> parts() {
    List<DomContent> blocks = new ArrayList<>(OneLineDiagram.of(values.model(), values));
    List<DomContent> tables = new PartTables(values).all().stream().map(Blocks::table).toList();
    if (!values.result().years().isEmpty()) {
      blocks.add(Blocks.note("The figures are means over the years of the project."));
    }
    blocks.add(tables.isEmpty() ? Blocks.NOTHING : div().withClass("parts").with(tables));
    return blocks;
  }

  private List<DomContent> operation(Operation operation) {
    DomContent caveat =
        switch (values.result().reliability().method()) {
          case "enumerated" ->
              Blocks.note(
                  "The charts show a year in which no unit fails. The figures include failures.");
          case "sampled" ->
              Blocks.note("The charts show the first sample. The figures are means of all.");
          default -> Blocks.NOTHING;
        };
    CaseResult result = values.result();
    String year =
        Stream.of(
                result.years().isEmpty() ? "" : "the first year of the project",
                result
                    .weatherYears()
                    .map(all -> "the weather of " + all.years().get(0).year())
                    .orElse(""))
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining(", in "));
    return List.of(
        caveat,
        year.isEmpty() ? Blocks.NOTHING : Blocks.note("The charts show " + year + "."),
        Blocks.columns(
            List.of(
                operation.monthlyEnergy("Monthly energy"), operation.balance("Energy balance"))),
        operation.dispatch("Dispatch"));
  }
}
