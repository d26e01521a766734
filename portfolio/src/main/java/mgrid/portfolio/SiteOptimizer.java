package mgrid.portfolio;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.syntax.Parsed;
import mgrid.generator.Compilation;
import mgrid.generator.LocatedProblem;
import mgrid.generator.ModelCompiler;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.reader.source.SharedFiles;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.study.Study;

/** Turns jobs into results. No fault of a site leaves it. Threads may share it. */
public final class SiteOptimizer {
  private static final int MOST_REASONS = 3;

  private final SharedFiles shared = new SharedFiles();

  /** On the machine that has the data files. */
  SiteResult optimize(Template template, SiteJob job, int threads) {
    return new Attempt(template, job, Map.of()).run(threads);
  }

  /** On another machine. {@code copies} has a path for each of the job's files, by its hash. */
  public SiteResult optimize(Template template, SiteJob job, Map<String, Path> copies) {
    return new Attempt(template, job, copies).run(1);
  }

  /** Why a model cannot be that of a site, where it has more than one answer. */
  static Optional<Problem> severalAnswers(List<Case> cases) {
    if (cases.size() > 1) {
      return Optional.of(
          Problem.error(
              "needs-one-case",
              "a portfolio has one design for each site, and this model has "
                  + cases.size()
                  + " cases",
              "remove its scenarios and sweeps, and run the portfolio once for each with --set"));
    }
    return cases.stream()
        .filter(each -> each.goals().size() > 1)
        .findFirst()
        .map(
            each ->
                Problem.error(
                    "needs-one-goal",
                    "a portfolio has one design for each site, and this model has "
                        + each.goals().size()
                        + " goals",
                    "keep one goal, and turn each other into a requirement"));
  }

  private final class Attempt {
    private final Template template;
    private final SiteJob job;
    private final Map<String, Path> copies;
    private final List<ModelText> overrides;
    private Optional<RuntimeConfiguration> compiled = Optional.empty();

    Attempt(Template template, SiteJob job, Map<String, Path> copies) {
      this.template = template;
      this.job = job;
      this.copies = copies;
      overrides = Stream.concat(template.overrides().stream(), job.overrides().stream()).toList();
    }

    SiteResult run(int threads) {
      if (!job.errors().isEmpty()) {
        return failed(job.errors().stream().map(Attempt::words).toList());
      }
      try {
        return compileAndSearch(threads);
      } catch (CancellationException e) {
        throw e;
      } catch (BadInputException e) {
        return failed(List.of(words(e.problem())));
      } catch (OutOfMemoryError e) {
        return failed(List.of("out of memory; give Java more, or run fewer sites at a time"));
      } catch (RuntimeException | StackOverflowError e) {
        return failed(
            List.of(
                "internal fault; please report it, with what --site prints for this site: " + e));
      }
    }

    private SiteResult compileAndSearch(int threads) {
      Compilation compilation =
          ModelCompiler.compileText(
              source(template.sources().get(0)),
              overrides.stream().map(this::text).toList(),
              this::library,
              shared);
      if (compilation.hasErrors()) {
        return failed(
            compilation.problems().stream()
                .filter(each -> each.severity() == Severity.ERROR)
                .map(this::placed)
                .toList());
      }
      compiled = compilation.configuration();
      RuntimeConfiguration configuration = compiled.orElseThrow();
      Optional<Problem> refused = severalAnswers(configuration.cases());
      if (refused.isPresent()) {
        return failed(List.of(words(refused.get())));
      }
      CaseResult best =
          Study.optimize(configuration, template.search().withThreads(threads), progress -> {})
              .cases()
              .get(0);
      List<Problem> warnings =
          Stream.of(
                  job.problems().stream(),
                  compilation.problems().stream().map(LocatedProblem::problem),
                  best.problems().stream())
              .flatMap(Function.identity())
              .map(this::asWritten)
              .distinct()
              .toList();
      return SiteResult.of(job.site(), configuration, best, warnings);
    }

    private Parsed<ModelFile> library(Path file) {
      return template.sources().stream()
          .filter(each -> Path.of(each.name()).normalize().equals(file.normalize()))
          .findFirst()
          .map(each -> Parsed.file(source(each)))
          .orElseGet(() -> ModelFiles.Loader.DISK.load(file));
    }

    private Source source(ModelText file) {
      return Source.ofFile(Path.of(file.name()), text(file));
    }

    private String text(ModelText text) {
      return copies.isEmpty() ? text.text() : text.naming(this::copyOf);
    }

    private String copyOf(ModelText.NamedFile file) {
      return String.valueOf(copies.get(file.sha256())).replace('\\', '/');
    }

    private Problem asWritten(Problem problem) {
      return problem.withCause(asWritten(problem.cause())).withCure(asWritten(problem.cure()));
    }

    /** Messages name a file as the user did, not by its copy. */
    private String asWritten(String message) {
      String words = message;
      for (ModelText text :
          copies.isEmpty() ? List.<ModelText>of() : template.textsOf(job).toList()) {
        for (ModelText.NamedFile file : text.files()) {
          words = words.replace(copyOf(file), text.written(file).replace('\\', '/'));
        }
      }
      return words;
    }

    /** After the column that it is about, or else its line of the model. */
    private String placed(LocatedProblem problem) {
      String place =
          overrides.stream()
              .filter(each -> text(each).equals(problem.sourceLine()))
              .map(ModelText::name)
              .findFirst()
              .orElse(problem.file() + ":" + problem.line());
      return place + ": " + words(problem.problem());
    }

    private SiteResult failed(List<String> reasons) {
      return SiteResult.failed(
          job.site(),
          asWritten(reasons.stream().limit(MOST_REASONS).collect(Collectors.joining(" "))),
          compiled);
    }

    private static String words(Problem problem) {
      return problem.message() + " [" + problem.code() + "]";
    }
  }
}
