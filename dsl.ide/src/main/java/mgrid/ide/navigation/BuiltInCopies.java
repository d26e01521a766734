package mgrid.ide.navigation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;

/** Editors open only files, so they are shown a read-only copy of a built-in library. */
public final class BuiltInCopies {
  private static final Map<BuiltInLibrary, Path> COPIES = new EnumMap<>(BuiltInLibrary.class);

  private BuiltInCopies() {}

  /** The same place, where an editor can open it. Empty if a copy cannot be written. */
  public static Optional<Span> toOpen(Span span) {
    Optional<BuiltInLibrary> library = BuiltInLibrary.named(span.source().name());
    if (library.isEmpty()) {
      return Optional.of(span);
    }
    try {
      Source copy = Source.ofFile(copyOf(library.get()), span.source().text());
      return Optional.of(copy.span(span.start(), span.end()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static synchronized Path copyOf(BuiltInLibrary library) throws IOException {
    Path copy = COPIES.get(library);
    if (copy == null || !Files.exists(copy)) {
      Path folder = Files.createTempDirectory("mgrid-library");
      folder.toFile().deleteOnExit();
      copy = Files.writeString(folder.resolve(library.fileName()), library.read().text());
      copy.toFile().deleteOnExit();
      copy.toFile().setReadOnly();
      COPIES.put(library, copy);
    }
    return copy;
  }
}
