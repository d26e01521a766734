package mgrid.portfolio;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import mgrid.dsl.syntax.Scanner;
import mgrid.dsl.syntax.Spans;

/**
 * A model, a library or an override, with the data files that it names.
 *
 * @param name the path of a model or a library, or what messages call an override
 */
public record ModelText(String name, String text, List<NamedFile> files) {
  /**
   * A string that is the path of a file.
   *
   * @param start where the string lies in the text, with its quotes
   * @param path on the machine that read the table
   */
  public record NamedFile(int start, int end, String path, String sha256) {}

  /** The text with another string in place of each path. */
  String naming(Function<NamedFile, String> other) {
    StringBuilder changed = new StringBuilder();
    int from = 0;
    for (NamedFile file : files) {
      changed.append(text, from, file.start()).append(Spans.quoted(other.apply(file)));
      from = file.end();
    }
    return changed.append(text, from, text.length()).toString();
  }

  /** What the text calls one of its files. */
  String written(NamedFile file) {
    return Spans.content(text.substring(file.start(), file.end()));
  }

  /**
   * All that a result depends on: the words without their comments, and the content of the files.
   */
  String meaning() {
    return Scanner.scan(naming(NamedFile::sha256)).stream()
        .filter(token -> !token.isHidden())
        .map(token -> (token.startsLine() ? "\n" : " ") + token.text())
        .collect(Collectors.joining());
  }
}
