package mgrid.dsl.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The libraries that come with mgrid. They are in no file of the user's, and cannot be changed. */
public enum BuiltInLibrary {
  PARTS("Generic parts, with published prices.");

  /** What sets their names apart from paths. */
  public static final String PREFIX = "mgrid:";

  private final String meaning;

  BuiltInLibrary(String meaning) {
    this.meaning = meaning;
  }

  /** The library that an import, a source or an input file names. */
  public static Optional<BuiltInLibrary> named(String path) {
    return Stream.of(values()).filter(library -> library.path().equals(path)).findFirst();
  }

  /** As it is imported: {@code mgrid:parts}. */
  public String path() {
    return PREFIX + name().toLowerCase(Locale.ROOT);
  }

  public String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".mgrid";
  }

  public String meaning() {
    return meaning;
  }

  public Source read() {
    try (InputStream in =
        Objects.requireNonNull(BuiltInLibrary.class.getResourceAsStream(fileName()))) {
      return Source.ofText(path(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
