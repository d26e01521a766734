package mgrid.cli;

import picocli.CommandLine.Option;

/** The {@code --format} option. */
final class FormatOption {
  /** The forms of standard output. */
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The format of standard output. Default: text.")
  private Format format = Format.TEXT;

  boolean isJson() {
    return format == Format.JSON;
  }
}
