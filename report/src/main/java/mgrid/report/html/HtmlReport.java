package mgrid.report.html;

import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.main;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.summary;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Problem;
import mgrid.report.Amounts;
import mgrid.report.CaseTables;
import mgrid.report.ChosenValues;
import mgrid.report.FinishedRun;
import mgrid.report.StudyTables;
import mgrid.report.TitleBlock;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Trace;

/** A result as one page that needs no other file and no network. */
public final class HtmlReport {

  private final FinishedRun run;
  private final Map<String, Trace> traces;
  private final StudyTables study;

  private HtmlReport(FinishedRun run, Map<String, Trace> traces) {
    this.run = run;
    this.traces = traces;
    this.study = run.study();
  }

  /** The first case is shown in full, and so is each other that has a trace, by its name. */
  public static String of(FinishedRun run, Map<String, Trace> traces) {
    return new HtmlReport(run, traces).page().withCharts();
  }

  private Page page() {
    return new Page(
        "Microgrid design",
        run.result().model(),
        TitleBlock.of(values(study.cases().get(0))),
        sections());
  }

  private List<DomContent> sections() {
    List<CaseTables> cases = study.cases();
    List<CaseTables> finished = cases.stream().filter(each -> !each.result().failed()).toList();
    CaseTables first = finished.get(0);
    List<DomContent> sections = new ArrayList<>();
    List<Problem> ofOthers = warningsOfOthers(first.result());
    if (cases.size() > 1) {
      sections.add(studyVerdict(first, ofOthers));
    }
    Stream<Problem> own =
        Stream.concat(run.modelProblems().stream(), first.result().problems().stream());
    sections.add(
        new Answer(values(first)).draw(listOf(own.filter(FinishedRun::bearsOnTheDecision))));
    CaseSection main = section(first);
    sections.add(main.reasons());
    if (cases.size() > 1) {
      sections.add(new StudySection(study).draw(listOf(ofOthers.stream())));
      sections.add(
          Blocks.note("The chapters that follow are of the case “" + first.result().name() + "”."));
    }
    sections.addAll(main.details());
    sections.add(Blocks.chapter("Load and resources", new ResourceSection(values(first)).draw()));
    sections.add(main.search());
    List<CaseTables> others =
        finished.stream().skip(1).filter(each -> traces.containsKey(each.result().name())).toList();
    for (CaseTables other : others) {
      DomContent name = summary(h2("Case " + other.result().name()));
      CaseSection chapters = section(other);
      sections.add(
          details(name, new Answer(values(other)).draw(Blocks.NOTHING), chapters.reasons())
              .with(chapters.details())
              .with(chapters.search()));
    }
    if (1 + others.size() < finished.size()) {
      sections.add(Blocks.note("The other cases are in cases.csv and result.json."));
    }
    Stream<Problem> notes =
        run.problems().stream().filter(each -> !FinishedRun.bearsOnTheDecision(each));
    sections.add(new Appendix(run, cases).draw(listOf(notes)));
    return sections;
  }

  /** A cause is for the client. Its cure is for the model's author, and keeps the names. */
  private DomContent listOf(Stream<Problem> problems) {
    return ProblemList.of(
        problems.map(each -> each.withCause(study.vocabulary().inWords(each.cause()))));
  }

  /** Those that bear on a decision. Each names its cases. */
  private List<Problem> warningsOfOthers(CaseResult first) {
    return study.problems(each -> !each.name().equals(first.name())).stream()
        .filter(FinishedRun::bearsOnTheDecision)
        .toList();
  }

  private DomContent studyVerdict(CaseTables first, List<Problem> ofOthers) {
    List<CaseResult> cases = run.result().cases();
    long feasible = cases.stream().filter(CaseResult::feasible).count();
    String count =
        feasible == cases.size()
            ? "The study has " + cases.size() + " cases, and each is feasible. "
            : "The study has "
                + cases.size()
                + " cases, of which "
                + feasible
                + (feasible == 1 ? " is" : " are")
                + " feasible. ";
    return p(count
            + "This page is of the case “"
            + first.result().name()
            + "”. The others follow"
            + (ofOthers.isEmpty()
                ? "."
                : ", with " + Amounts.count(ofOthers.size(), "warning") + "."))
        .withClass(feasible == cases.size() ? "note" : "verdict bad");
  }

  private CaseSection section(CaseTables tables) {
    return new CaseSection(values(tables), Optional.ofNullable(traces.get(tables.result().name())));
  }

  private ChosenValues values(CaseTables tables) {
    return new ChosenValues(run.configuration(), tables);
  }
}
