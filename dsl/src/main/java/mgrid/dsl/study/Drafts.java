package mgrid.dsl.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Project;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Baseline;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.value.Currency;
import mgrid.dsl.value.Evaluation;
import mgrid.dsl.value.SeriesUnits;

/**
 * The cases of a model.
 *
 * @param sound those that have no error, in order
 * @param first the values of the first case, even where it has errors
 */
public record Drafts(List<Draft> sound, Evaluation first) {
  /** Past this many, more cases would only repeat the news. */
  private static final int MOST_FAILED_CASES = 5;

  /** What a template cannot be blamed for until a part extends it. */
  private static final Set<String> LEFT_TO_THE_PART =
      Set.of(Code.UNKNOWN_NAME.id(), Code.NO_VALUE.id(), Code.MIXED_CURRENCIES.id());

  /**
   * Works out every case; what is wrong goes to the findings.
   *
   * @param options the assignments of {@code --set}
   */
  public static Drafts of(Evaluation.Shared shared, List<Assignment> options) {
    DiagnosticLog findings = shared.findings();
    requireProject(shared.structure(), findings);
    boolean whole = findings.errorCount() == 0 && !shared.structure().isLibrary();
    List<Draft> drafts = new ArrayList<>();
    Evaluation first = null;
    int failed = 0;
    Variations variations = new Variations(shared, options);
    Optional<Baseline> baseline = variations.baseline();
    for (Variations.Variation variation : variations.all()) {
      Evaluation evaluation = new Evaluation(shared, variation.overrides());
      if (first == null) {
        first = evaluation;
      } else {
        findings.enterCase(variation.name());
      }
      int errors = findings.errorCount();
      Optional<Draft> draft = new CaseBuilder(shared, evaluation).build(variation, whole);
      if (baseline.isPresent() && findings.errorCount() == errors) {
        Variations.Variation compared = variations.under(baseline.get(), variation);
        Optional<Draft> other =
            new CaseBuilder(shared, new Evaluation(shared, compared.overrides()))
                .buildBaseline(baseline.get(), compared, whole && findings.errorCount() == errors);
        draft = draft.flatMap(own -> other.map(own::against));
      }
      draft.ifPresent(drafts::add);
      if (findings.errorCount() > errors && ++failed == MOST_FAILED_CASES) {
        break;
      }
    }
    findings.leaveCase();
    checkTemplates(shared);
    return new Drafts(List.copyOf(drafts), Objects.requireNonNull(first));
  }

  private static void requireProject(Structure structure, DiagnosticLog findings) {
    if (structure.isLibrary()
        || structure.single(Project.KIND).declaration().isPresent()
        || findings.wasSkipped(Project.KIND.word())
        || !structure.files().isComplete()
        || structure.head().text().isEmpty()) {
      return;
    }
    Span head = structure.head();
    Source source = head.source();
    int lineEnd = source.startOfLine(head.line() - 1) + source.line(head.line() - 1).length();
    String block = "\n\nproject {\n  lifetime = 25 yr\n  discount_rate = 5 %\n}";
    findings.add(
        Code.MISSING_PROJECT
            .at(
                head,
                "the model has no project",
                "add one, as in project { lifetime = 25 yr  discount_rate = 5 % }")
            .fixedBy(
                "Add a project",
                source.span(lineEnd, lineEnd),
                block.replace("\n", source.newline())));
  }

  /** Checks the values of the main file's templates, which no part may have used. */
  private static void checkTemplates(Evaluation.Shared shared) {
    Structure structure = shared.structure();
    Source main = structure.files().main().source();
    if (structure.templates().isEmpty()) {
      return;
    }
    DiagnosticLog own = new DiagnosticLog();
    Evaluation evaluation =
        new Evaluation(
            new Evaluation.Shared(structure, own, new Currency(structure), SeriesUnits.AS_WRITTEN),
            Map.of());
    structure.templates().values().stream()
        .filter(template -> template.head().filter(head -> head.source().equals(main)).isPresent())
        .filter(
            template -> !structure.usedTemplates().contains(template.declaration().orElseThrow()))
        .flatMap(template -> Stream.concat(Stream.of(template), template.inner().allElements()))
        .flatMap(element -> CaseBuilder.settingsOf(element).stream())
        .forEach(evaluation.slots()::written);
    own.inOrder(List.of(main)).stream()
        .filter(
            each -> !LEFT_TO_THE_PART.contains(each.problem().code()) || !each.fixes().isEmpty())
        .forEach(shared.findings()::add);
  }
}
