package mgrid.dsl.value;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgrid.catalogue.ValueType;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Spelling;

/** Checks the strings that stand for a day or a file. */
final class Texts {
  private static final Pattern MONTH_AND_DAY = Pattern.compile("(\\d\\d?)-(\\d\\d?)");
  private static final int COMMON_YEAR = 2001;
  private static final int MOST_NEIGHBOURS = 2000;

  private Texts() {}

  /** The text as a case stores it. */
  static String checked(Term.Text text, Placed value, ValueType type) {
    if (type == ValueType.Text.DAY_OF_YEAR) {
      return day(text.text()).orElseThrow(() -> noSuchDay(value));
    }
    return type == ValueType.Text.PATH ? path(text, value) : text.text();
  }

  private static Optional<String> day(String text) {
    Matcher parts = MONTH_AND_DAY.matcher(text);
    try {
      return parts.matches()
          ? Optional.of(
              LocalDate.of(
                      COMMON_YEAR,
                      Integer.parseInt(parts.group(1)),
                      Integer.parseInt(parts.group(2)))
                  .toString()
                  .substring("2001-".length()))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Mistake noSuchDay(Placed value) {
    return new Mistake(
        Code.OUT_OF_RANGE,
        value.span(),
        value.quoted() + " is not a day of a 365-day year",
        "write the month, then the day, as in \"07-01\" for 1 July");
  }

  private static String path(Term.Text text, Placed value) {
    String written = text.text().replace('\\', '/');
    String cure = "give its path relative to the file that names it";
    Path file;
    try {
      file = text.folder().resolve(written);
    } catch (InvalidPathException e) {
      throw new Mistake(
          Code.MISSING_FILE, value.span(), "this is not a path that can be opened here", cure);
    }
    if (Files.isRegularFile(file)) {
      return written;
    }
    String cause =
        Files.isDirectory(file)
            ? value.quoted() + " is a folder"
            : "there is no file " + file.normalize();
    Optional<String> meant =
        neighbour(file)
            .map(name -> '"' + written.substring(0, written.lastIndexOf('/') + 1) + name + '"');
    throw new Mistake(
        meant
            .map(
                path ->
                    Code.MISSING_FILE
                        .at(value.span(), cause, "did you mean " + path + "?")
                        .replacedBy(path))
            .orElseGet(() -> Code.MISSING_FILE.at(value.span(), cause, cure)));
  }

  private static Optional<String> neighbour(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files
              .limit(MOST_NEIGHBOURS)
              .map(each -> String.valueOf(each.getFileName()))
              .filter(name -> !name.endsWith(".mgrid"))
              .sorted()
              .toList();
      return Spelling.nearest(String.valueOf(file.getFileName()), names);
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
