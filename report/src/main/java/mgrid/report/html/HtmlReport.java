package mgrid.report.html;

import static j2html.TagCreator.body;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.li;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.style;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.catalogue.Labels;
import mgrid.catalogue.problem.Problem;
import mgrid.report.Amounts;
import mgrid.report.CaseTables;
import mgrid.report.ChosenValues;
import mgrid.report.FinishedRun;
import mgrid.report.StudyTables;
import mgrid.report.Table;
import mgrid.report.TitleBlock;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Trace;

/** A result as one page that needs no other file and no network. */
public final class HtmlReport {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final String NOTHING_FROM_OUTSIDE =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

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
    return "<!DOCTYPE html>\n" + new HtmlReport(run, traces).page().render() + "\n";
  }

  private DomContent page() {
    TitleBlock head = TitleBlock.of(values(study.cases().get(0)));
    String name = head.title().orElse(run.result().model());
    return html(
            head(
                meta().withCharset("utf-8"),
                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                meta()
                    .attr("http-equiv", "Content-Security-Policy")
                    .withContent(NOTHING_FROM_OUTSIDE),
                link().withRel("icon").withHref("data:,"),
                title(head.title().orElse(name + ": microgrid design")),
                style(rawHtml(bundled(UPLOT + "dist/uPlot.min.css") + bundled("report.css")))),
            body(
                main(header(p("Microgrid design"), h1(name), facts(head.facts()))).with(sections()),
                script(rawHtml(chartLibrary())),
                script(rawHtml(bundled("dispatch.js")))))
        .withLang("en");
  }

  private static DomContent facts(Table facts) {
    return dl(each(facts.rows(), fact -> div(dt(fact.get(0)), dd(Blocks.typeset(fact.get(1))))));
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
    sections.add(new Answer(values(first)).draw(list(own.filter(FinishedRun::bearsOnTheDecision))));
    CaseSection main = section(first);
    sections.add(main.reasons());
    if (cases.size() > 1) {
      sections.add(new StudySection(study).draw(list(ofOthers.stream())));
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
    sections.add(new Appendix(run, cases).draw(list(notes)));
    return sections;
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
    String count = feasible + " of the study's " + cases.size() + " cases are feasible. ";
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

  private static DomContent list(Stream<Problem> some) {
    List<Problem> problems =
        some.distinct().sorted(Comparator.comparing(Problem::severity)).toList();
    return problems.isEmpty()
        ? Blocks.NOTHING
        : ul(each(problems, HtmlReport::warning)).withClass("problems");
  }

  private static DomContent warning(Problem problem) {
    String severity = problem.severity().name().toLowerCase(Locale.ROOT);
    DomContent cure =
        problem.cure().isEmpty()
            ? Blocks.NOTHING
            : span(sentence(
                    Character.toUpperCase(problem.cure().charAt(0)) + problem.cure().substring(1)))
                .withClass("cure");
    return li(strong(Labels.of(severity) + ": "), text(sentence(problem.cause()) + " "), cure)
        .withClass(severity);
  }

  private static String sentence(String words) {
    return words.matches("(?s).*[.?]") ? words : words + ".";
  }

  private static String chartLibrary() {
    return "/*\n" + bundled(UPLOT + "LICENSE") + "*/\n" + bundled(UPLOT + "dist/uPlot.iife.min.js");
  }

  private static String bundled(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
