package mgrid.dsl.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.structure.Occurrence;
import mgrid.dsl.structure.Occurrences;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.study.Draft;
import mgrid.dsl.study.Drafts;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.value.Currency;
import mgrid.dsl.value.Evaluation;
import mgrid.dsl.value.SeriesUnits;
import mgrid.dsl.value.Term;
import mgrid.dsl.value.TermText;
import mgrid.dsl.value.UnitAlgebra;

/**
 * All that the language knows of a text: its declarations, names, values, cases and diagnostics. It
 * works on any text, however broken; what cannot be parsed is left out. It is not for use by
 * several threads.
 */
public final class Analysis {
  private static final String OPTION = "--set";

  private final DiagnosticLog findings = new DiagnosticLog();
  private final List<Source> sources = new ArrayList<>();
  private final Structure structure;
  private final Currency currency;
  private final Drafts drafts;

  /**
   * @param options the text of each {@code --set} option
   */
  public Analysis(
      Parsed<ModelFile> main,
      ModelFiles.Loader libraries,
      List<String> options,
      SeriesUnits seriesUnits) {
    ModelFiles files = new ModelFiles(main, libraries, findings);
    files.all().forEach(file -> sources.add(file.source()));
    structure = Structure.of(files, findings);
    currency = new Currency(structure);
    List<Assignment> assignments = new ArrayList<>();
    for (String option : options) {
      Parsed<Assignment> parsed = Parsed.assignment(Source.ofText(OPTION, option));
      sources.add(parsed.source());
      parsed.errors().forEach(findings::add);
      parsed.tree().ifPresent(assignments::add);
    }
    drafts =
        Drafts.of(new Evaluation.Shared(structure, findings, currency, seriesUnits), assignments);
  }

  /** For an editor: reads libraries from disk, and no data file. */
  public static Analysis of(Source source) {
    return of(source, ModelFiles.Loader.DISK);
  }

  /** The same, where some libraries may be open and unsaved. */
  public static Analysis of(Source source, ModelFiles.Loader libraries) {
    return new Analysis(Parsed.file(source), libraries, List.of(), SeriesUnits.AS_WRITTEN);
  }

  /** The declarations and scopes; its files hold the tokens and syntax trees. */
  public Structure structure() {
    return structure;
  }

  /**
   * Of the main file, then of its libraries, then of the options; each in the order of its text.
   */
  public List<Diagnostic> diagnostics() {
    return findings.inOrder(sources);
  }

  /** For an editor, which shows one file: what is wrong in a library stands at its import. */
  public List<Diagnostic> diagnosticsOfMainFile() {
    return diagnostics().stream()
        .map(each -> each.span().source().equals(sources.get(0)) ? each : atImport(each))
        .toList();
  }

  private Diagnostic atImport(Diagnostic diagnostic) {
    Span place = diagnostic.span();
    String cause = "on " + place.seenFrom(structure.head()) + ", " + diagnostic.problem().cause();
    return Diagnostic.of(
        diagnostic.withCause(cause).problem(),
        structure.files().importOf(place.source()).orElseGet(structure::head));
  }

  public boolean hasErrors() {
    return findings.errorCount() > 0;
  }

  /** Where the generator adds what it finds in the data. */
  public DiagnosticLog findings() {
    return findings;
  }

  public String currency() {
    return currency.code();
  }

  /** The cases that have no error; none for a library. */
  public List<Draft> cases() {
    return drafts.sound();
  }

  /** Every word that declares or names a param, a part, a property, a metric or a template. */
  public List<Occurrence> occurrences() {
    return Occurrences.in(structure);
  }

  /** Each param of a case that is no decision, worked out in the units of a result. */
  public Map<String, String> paramsOf(String caseName) {
    Map<String, String> params = new LinkedHashMap<>();
    for (Draft draft :
        cases().stream().filter(each -> each.model().name().equals(caseName)).toList()) {
      for (Symbol symbol : structure.top().named().values()) {
        if (symbol instanceof Symbol.Parameter param
            && !draft.evaluation().decisions().containsKey(param.fullName())) {
          draft
              .evaluation()
              .slots()
              .known(param)
              .map(
                  term ->
                      term instanceof Term.Amount amount
                          ? amount.in(UnitAlgebra.reported(amount.unit()))
                          : term)
              .ifPresent(
                  term -> params.put(param.fullName(), TermText.of(term, draft.evaluation())));
        }
      }
    }
    return params;
  }

  /** What is written for a param or a property in the first case, worked out, as in "400 kW". */
  public Optional<String> valueOf(Symbol.Slot slot) {
    return drafts.first().slots().known(slot).map(term -> TermText.of(term, drafts.first()));
  }
}
