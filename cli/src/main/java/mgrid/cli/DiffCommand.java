package mgrid.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mgrid.api.diff.Diff;
import mgrid.report.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = {
      "Compare two models, results or lock files by meaning.",
      "Shows what changed, and the effect on design, cost and reliability. Models are optimized."
    })
final class DiffCommand implements Subcommand {
  /** The forms of standard output. */
  enum Format {
    TEXT,
    MARKDOWN,
    MD,
    JSON
  }

  @Parameters(
      index = "0",
      paramLabel = "BEFORE",
      description = "A model, configuration, result or lock file.")
  private Path before;

  @Parameters(
      index = "1",
      paramLabel = "AFTER",
      description = "A second file, of any of those types.")
  private Path after;

  @Option(
      names = "--format",
      paramLabel = "text|markdown|json",
      description = "The format of standard output. Default: text.")
  private Format format = Format.TEXT;

  @Option(names = "--no-search", description = "List what changed in a model, without its effect.")
  private boolean noSearch;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a property or a param in each model. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Mixin private ThreadsOption threads;

  @Override
  public ExitStatus run(Terminal terminal) {
    Diff diff = Diff.of(before, after, overrides);
    Comparison comparison;
    try (ProgressBar progress = new ProgressBar(terminal)) {
      comparison =
          noSearch ? diff.withoutSearch() : diff.withEffect(threads.runOptions(), progress);
    }
    terminal
        .out()
        .print(
            switch (format) {
              case TEXT -> comparison.asText();
              case MARKDOWN, MD -> comparison.asMarkdown();
              case JSON -> comparison.toJson();
            });
    return ExitStatus.DONE;
  }
}
