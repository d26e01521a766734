package mgrid.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.StreamSupport;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.ModelFiles;
import mgrid.ide.text.Workspace;

/** The texts that the editor has open, and the folders that it works in. */
final class Documents implements Workspace {
  private static final int DEEPEST_FOLDER = 12;
  private static final int MOST_ENTRIES = 200_000;

  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private final Set<Path> folders = new CopyOnWriteArraySet<>();

  /** One version of an open text. */
  record Document(String uri, int version, Source source) {}

  Document put(String uri, int version, String text) {
    Source source =
        pathOf(uri)
            .map(file -> Source.ofFile(file, text))
            .orElseGet(() -> Source.ofText(uri, text));
    Document document = new Document(uri, version, source);
    open.put(uri, document);
    return document;
  }

  Optional<Document> get(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  Optional<Document> remove(String uri) {
    return Optional.ofNullable(open.remove(uri));
  }

  List<Document> all() {
    return List.copyOf(open.values());
  }

  void addFolder(String uri) {
    pathOf(uri).ifPresent(folders::add);
  }

  void removeFolder(String uri) {
    pathOf(uri).ifPresent(folders::remove);
  }

  /**
   * @throws BadInputException if it is neither open nor on disk
   */
  Source source(String uri) {
    return get(uri)
        .map(Document::source)
        .or(() -> pathOf(uri).map(this::read))
        .orElseThrow(
            () -> new BadInputException("not-open", uri + " is not open", "open it first"));
  }

  /** An open file keeps the editor's own spelling of its address. */
  String uriOf(Source source) {
    return source
        .file()
        .map(
            file ->
                find(file)
                    .map(Document::uri)
                    .orElseGet(() -> file.toAbsolutePath().normalize().toUri().toString()))
        .orElse(source.name());
  }

  @Override
  public Optional<String> openText(Path file) {
    return find(file).map(document -> document.source().text());
  }

  /** Those in the editor's folders, and those beside an open file. */
  @Override
  public List<Path> modelFiles() {
    List<Path> found = new ArrayList<>();
    folders.forEach(folder -> found.addAll(modelsIn(folder, DEEPEST_FOLDER)));
    for (Document document : all()) {
      document.source().file().ifPresent(found::add);
      document.source().file().map(Path::getParent).ifPresent(up -> found.addAll(modelsIn(up, 1)));
    }
    return found.stream().distinct().toList();
  }

  /** Whether a file lies where a build, a run or git writes, so that no model reads it. */
  boolean isOutput(String uri) {
    return pathOf(uri).stream()
        .flatMap(
            file ->
                folders.stream().filter(file::startsWith).map(folder -> folder.relativize(file)))
        .flatMap(path -> StreamSupport.stream(path.spliterator(), false))
        .map(Path::toString)
        .anyMatch(
            name ->
                name.equals(".git") || name.endsWith(".mgrid-out") || BUILD_FOLDERS.contains(name));
  }

  private Optional<Document> find(Path file) {
    Optional<Path> wanted = Optional.of(ModelFiles.identity(file));
    return open.values().stream()
        .filter(document -> document.source().file().map(ModelFiles::identity).equals(wanted))
        .findFirst();
  }

  private static Optional<Path> pathOf(String uri) {
    // RFC 8089 lets localhost stand for no host, but Java refuses it.
    String local = uri.replaceFirst("(?i)^file://localhost/", "file:///").replace(" ", "%20");
    try {
      return uri.startsWith("file:")
          ? Optional.of(Path.of(URI.create(URI.create(local).toASCIIString())))
          : Optional.empty();
    } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return Optional.empty();
    }
  }

  private static List<Path> modelsIn(Path root, int depth) {
    List<Path> models = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          private int seen;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            boolean skipped = name.startsWith(".") || BUILD_FOLDERS.contains(name);
            return skipped && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(EXTENSION) && !attributes.isDirectory()) {
              models.add(file);
            }
            return ++seen < MOST_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return models;
  }
}
