package mgrid.dsl.structure;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.ast.Import;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.ast.Statement;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.DiagnosticLog;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.syntax.Parsed;
import mgrid.dsl.syntax.SourceFiles;
import mgrid.dsl.syntax.Spans;

/** A file and all that it imports. A library that is reached twice counts once. */
public final class ModelFiles {
  private final Loader loader;
  private final DiagnosticLog findings;
  private final List<Parsed<ModelFile>> files = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final Map<Path, Source> loaded = new HashMap<>();
  private final Map<BuiltInLibrary, Source> builtIn = new EnumMap<>(BuiltInLibrary.class);
  private final Map<Import, Source> targets = new LinkedHashMap<>();
  private final List<Path> importing = new ArrayList<>();
  private boolean complete = true;

  /** Finds a library: on disk, or in an editor where it is open. */
  @FunctionalInterface
  public interface Loader {
    Loader DISK = file -> Parsed.file(SourceFiles.read(file));

    /**
     * Parses the library at a path.
     *
     * @throws BadInputException if it cannot be read
     */
    Parsed<ModelFile> load(Path file);
  }

  public ModelFiles(Parsed<ModelFile> main, Loader loader, DiagnosticLog findings) {
    this.loader = loader;
    this.findings = findings;
    include(main, identity(main.source().file().orElse(Path.of(""))));
  }

  public Parsed<ModelFile> main() {
    return files.get(0);
  }

  public ModelFile root() {
    return main().tree().orElseThrow();
  }

  /** The main file first. */
  public List<Parsed<ModelFile>> all() {
    return Collections.unmodifiableList(files);
  }

  /** The library of each import that could be read. */
  public Map<Import, Source> imports() {
    return Collections.unmodifiableMap(targets);
  }

  /** The path in the main file whose import first leads to a library. */
  public Optional<Span> importOf(Source library) {
    return targets.entrySet().stream()
        .filter(entry -> entry.getValue().equals(library))
        .findFirst()
        .map(entry -> Spans.of(entry.getKey().getPath()))
        .flatMap(
            path ->
                path.source().equals(main().source())
                    ? Optional.of(path)
                    : importOf(path.source()));
  }

  /** False if an import failed, so that a name which seems unknown may only be out of reach. */
  public boolean isComplete() {
    return complete;
  }

  /** The statements of one type, with each library's in the place of its import. */
  public <T extends Statement> List<T> statements(Class<T> type) {
    return statements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private void include(Parsed<ModelFile> file, Path identity) {
    loaded.put(identity, file.source());
    importing.add(identity);
    include(file);
    importing.remove(identity);
  }

  private void include(Parsed<ModelFile> file) {
    files.add(file);
    file.errors().forEach(findings::add);
    findings.skipped(file.skippedWords());
    for (Statement statement : file.tree().orElseThrow().getStatements()) {
      statements.add(statement);
      if (statement instanceof Import each) {
        try {
          follow(each, file.source().folder());
        } catch (Mistake mistake) {
          findings.add(mistake);
          complete = false;
        }
      }
    }
  }

  private void follow(Import statement, Path folder) {
    Span span = Spans.of(statement.getPath());
    String written = Spans.content(statement.getPath());
    if (written.startsWith(BuiltInLibrary.PREFIX)) {
      targets.put(statement, includeBuiltIn(written, span));
      return;
    }
    Path file = resolve(folder, written, span);
    Path identity = identity(file);
    if (importing.contains(identity)) {
      String circle =
          Stream.concat(importing.stream().skip(importing.indexOf(identity)), Stream.of(identity))
              .map(path -> String.valueOf(path.getFileName()))
              .collect(Collectors.joining(" -> "));
      throw new Mistake(
          Code.CIRCULAR_IMPORT,
          span,
          "the imports form a cycle: " + circle,
          "move what they share to a library of its own");
    }
    Source known = loaded.get(identity);
    if (known != null) {
      targets.put(statement, known);
      return;
    }
    Parsed<ModelFile> library = load(file, span);
    targets.put(statement, library.source());
    include(library, identity);
  }

  private Source includeBuiltIn(String path, Span span) {
    BuiltInLibrary library = BuiltInLibrary.named(path).orElseThrow(() -> noSuchBuiltIn(span));
    Source source = builtIn.get(library);
    if (source == null) {
      source = library.read();
      builtIn.put(library, source);
      include(Parsed.file(source));
    }
    return source;
  }

  private static Mistake noSuchBuiltIn(Span span) {
    String all =
        Stream.of(BuiltInLibrary.values())
            .map(library -> '"' + library.path() + '"')
            .collect(Collectors.joining(" or "));
    return new Mistake(
        Code.MISSING_IMPORT, span, "mgrid has no built-in library of this name", "import " + all);
  }

  private Parsed<ModelFile> load(Path file, Span span) {
    if (importing.size() > ModelLimits.IMPORT_DEPTH) {
      String cause = "imports are nested more than " + ModelLimits.IMPORT_DEPTH + " deep";
      throw new Mistake(Code.TOO_DEEP, span, cause, "import the libraries from the model itself");
    }
    if (files.size() >= ModelLimits.FILES) {
      String cause = "the model has more than " + ModelLimits.FILES + " files";
      throw new Mistake(Code.TOO_LARGE, span, cause, "merge some of the libraries");
    }
    Parsed<ModelFile> library;
    try {
      library = loader.load(file);
    } catch (BadInputException e) {
      boolean missing = e.problem().code().equals(Code.MISSING_MODEL.id());
      throw new Mistake(
          missing ? missingImport(span, e.problem().cause()) : Diagnostic.of(e.problem(), span));
    }
    if (!library.tree().orElseThrow().isLibrary()) {
      throw new Mistake(
          Code.NOT_A_LIBRARY,
          span,
          file + " is not a library",
          "only a file that starts with library and a name can be imported");
    }
    return library;
  }

  private static Path resolve(Path folder, String written, Span span) {
    try {
      return folder.resolve(written.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new Mistake(missingImport(span, "this is not a path that can be opened here"));
    }
  }

  private static Diagnostic missingImport(Span span, String cause) {
    return Code.MISSING_IMPORT.at(
        span, cause, "give its path relative to the file that imports it");
  }

  /** One path for a file, whichever links lead to it. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notOnDisk) {
      return file.toAbsolutePath().normalize();
    }
  }
}
