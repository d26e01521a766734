package mgrid.generator;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.format.Formatter;
import mgrid.dsl.source.Source;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.SourceFiles;

/** Lays model files out in the standard way. It writes nothing itself. */
public final class ModelFormatter {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * What came of formatting one file.
   *
   * @param content what the file should hold, in its own encoding and with its own line ends
   * @param problems why it could not be formatted; {@code changed} is then false
   */
  public record Formatted(byte[] content, boolean changed, List<LocatedProblem> problems) {}

  private ModelFormatter() {}

  /** Bad input never throws: it is among the problems of the result. */
  public static Formatted format(Path file) {
    try {
      return format(file, SourceFiles.bytes(file));
    } catch (BadInputException unreadable) {
      return new Formatted(
          new byte[0], false, List.of(LocatedProblem.ofFile(unreadable.problem(), file)));
    }
  }

  private static Formatted format(Path file, byte[] bytes) {
    Parsed<ModelFile> parsed = Parsed.file(Source.ofFile(file, SourceFiles.decode(file, bytes)));
    if (!parsed.errors().isEmpty()) {
      return new Formatted(
          bytes,
          false,
          parsed.errors().stream()
              .sorted(Comparator.comparingInt(error -> error.span().start()))
              .map(error -> LocatedProblem.at(error.problem(), error.span()))
              .toList());
    }
    String text = Formatter.format(parsed);
    if (text.equals(parsed.source().text())) {
      return new Formatted(bytes, false, List.of());
    }
    Charset charset = SourceFiles.charsetOf(bytes);
    String mark = new String(bytes, charset).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    return new Formatted((mark + text).getBytes(charset), true, List.of());
  }
}
