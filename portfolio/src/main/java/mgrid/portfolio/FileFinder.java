package mgrid.portfolio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgrid.catalogue.function.FileFunction;
import mgrid.dsl.syntax.Scanner;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.syntax.Token;
import mgrid.runtime.io.Digests;
import mgrid.runtime.table.FileLimits;

/**
 * Finds the data files that a text names, without compiling it. The language cannot join strings,
 * so each path stands in the text whole.
 */
final class FileFinder {
  private static final int DIGESTS_KEPT = 1000;

  /** Of the latest files, so that one which many sites name is read once. */
  private final Map<Path, String> digests = new LinkedHashMap<>(16, 0.75f, true);

  /** {@code folder} is what its paths are relative to. */
  ModelText in(String name, String text, Path folder) {
    List<ModelText.NamedFile> files = new ArrayList<>();
    for (Candidate each : candidates(text)) {
      each.under(folder)
          .filter(Files::isRegularFile)
          .map(path -> path.toAbsolutePath().normalize())
          .ifPresent(
              path ->
                  digest(path)
                      .ifPresent(
                          sha256 ->
                              files.add(
                                  new ModelText.NamedFile(
                                      each.string().start(),
                                      each.string().end(),
                                      path.toString(),
                                      sha256))));
    }
    return new ModelText(name, text, files);
  }

  /**
   * A cell of a table as {@code --set} would take it, with its paths from the working folder. A
   * path is looked for beside the table first.
   */
  static String fromWorkingFolder(String cell, Path tableFolder) {
    StringBuilder text = new StringBuilder(cell);
    List<Candidate> lastFirst = new ArrayList<>(candidates(cell));
    Collections.reverse(lastFirst);
    for (Candidate each : lastFirst) {
      boolean isMissing =
          each.isSurelyAPath() && each.under(Path.of("")).filter(Files::exists).isEmpty();
      each.under(tableFolder)
          .filter(path -> isMissing || Files.isRegularFile(path))
          .ifPresent(
              path ->
                  text.replace(
                      each.string().start(),
                      each.string().end(),
                      Spans.quoted(path.toString().replace('\\', '/'))));
    }
    return text.toString();
  }

  /** A string that may be a path. One that a param holds is a path if there is such a file. */
  private record Candidate(Token string, boolean isSurelyAPath) {
    Optional<Path> under(Path folder) {
      try {
        return Optional.of(folder.resolve(Spans.content(string.text()).replace('\\', '/')));
      } catch (InvalidPathException noPath) {
        return Optional.empty();
      }
    }
  }

  /** Leaves out imports, and the arguments that name something else, such as a column. */
  private static List<Candidate> candidates(String text) {
    List<Token> tokens = Scanner.scan(text).stream().filter(token -> !token.isHidden()).toList();
    List<Candidate> found = new ArrayList<>();
    int depth = 0;
    String before = "";
    String beforeThat = "";
    for (Token token : tokens) {
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      boolean isArgument = depth > 0 && before.equals("=");
      if (token.type() == Token.Type.STRING
          && !before.equals("import")
          && (!isArgument || beforeThat.equals(FileFunction.PATH.name()))) {
        found.add(
            new Candidate(token, isArgument || (before.equals("(") && beforeThat.equals("file"))));
      }
      beforeThat = before;
      before = token.text();
    }
    return found;
  }

  /** Empty for a file that cannot be used. Its reader then says why. */
  private Optional<String> digest(Path file) {
    try {
      String known = digests.get(file);
      if (known == null && Files.size(file) <= FileLimits.BYTES) {
        known = Digests.of(file);
        digests.put(file, known);
      }
      if (digests.size() > DIGESTS_KEPT) {
        digests.remove(digests.keySet().iterator().next());
      }
      return Optional.ofNullable(known);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
