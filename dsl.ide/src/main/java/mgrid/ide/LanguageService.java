package mgrid.ide;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.ast.ModelFile;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.dsl.source.DataAccess;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.structure.Occurrence;
import mgrid.dsl.syntax.Parsed;
import mgrid.ide.completion.Completion;
import mgrid.ide.completion.Proposals;
import mgrid.ide.data.DataColumns;
import mgrid.ide.data.DataFile;
import mgrid.ide.data.DataProblems;
import mgrid.ide.help.Hover;
import mgrid.ide.navigation.BuiltInCopies;
import mgrid.ide.navigation.Link;
import mgrid.ide.navigation.References;
import mgrid.ide.navigation.Renaming;
import mgrid.ide.text.Edit;
import mgrid.ide.text.Snapshot;
import mgrid.ide.text.Workspace;
import mgrid.ide.view.Highlight;
import mgrid.ide.view.WrittenDecision;
import org.jspecify.annotations.Nullable;

/**
 * The services that need a model's names or values, for every editor. No method waits for a data
 * file to be read. What needs only the tokens is in {@code mgrid.ide.view}.
 */
public final class LanguageService implements AutoCloseable {
  private final Workspace workspace;
  private final ExecutorService headerReader = daemon("mgrid columns");
  private final ExecutorService dataChecker = daemon("mgrid data check");
  private final DataColumns columns;
  private final DataProblems dataProblems;
  private final Map<String, Source> unchecked = new ConcurrentHashMap<>();
  private @Nullable Snapshot latest;

  public LanguageService(Workspace workspace, DataAccess data) {
    this.workspace = workspace;
    this.columns = new DataColumns(data, headerReader);
    this.dataProblems = new DataProblems(data);
  }

  /**
   * The problems of a text, with those that {@link #checkData} last found. It also has the columns
   * of the text's data files read, so that they are there when completion needs them.
   */
  public synchronized List<Diagnostic> problems(Source source) {
    // Whether a data file exists can change at any time, so this never reuses an analysis.
    Snapshot snapshot = new Snapshot(source, this::parse);
    latest = snapshot;
    DataFile.in(snapshot.skeleton()).forEach(columns::of);
    return Stream.concat(
            snapshot.analysis().diagnosticsOfMainFile().stream(),
            dataProblems.in(source, snapshot.structure().head()).stream())
        .toList();
  }

  /** Reads a model's data files in the background. Once it is done, {@link #problems} has more. */
  public CompletableFuture<Void> checkData(Source source) {
    // Of the versions that pile up behind a long check, only the latest is checked.
    unchecked.put(source.name(), source);
    return CompletableFuture.runAsync(
        () -> Optional.ofNullable(unchecked.remove(source.name())).ifPresent(dataProblems::check),
        dataChecker);
  }

  /** Drops what is kept for a file that is no longer shown. */
  public void forget(Source source) {
    dataProblems.forget(source);
  }

  public Proposals complete(Source source, int offset) {
    return Completion.at(source, offset, this::parse, columns);
  }

  public synchronized Optional<Hover> hover(Source source, int offset) {
    return Hover.at(snapshot(source), offset);
  }

  public synchronized List<Highlight> highlights(Source source) {
    return Highlight.semantic(snapshot(source));
  }

  public synchronized List<WrittenDecision> decisions(Source source) {
    return WrittenDecision.in(snapshot(source));
  }

  public synchronized Optional<Link> definition(Source source, int offset) {
    return Link.at(snapshot(source), offset);
  }

  /** In this text alone. */
  public synchronized List<Occurrence> occurrences(Source source, int offset) {
    Snapshot snapshot = snapshot(source);
    return new References()
        .of(wordAt(snapshot, offset), List.of(snapshot)).stream()
            .filter(each -> each.span().source().equals(snapshot.source()))
            .toList();
  }

  /** In every file of the workspace. */
  public synchronized List<Occurrence> references(Source source, int offset) {
    Snapshot snapshot = snapshot(source);
    List<Occurrence> word = wordAt(snapshot, offset);
    return new References()
        .of(word, modelsAround(word, snapshot)).stream()
            .flatMap(
                each ->
                    BuiltInCopies.toOpen(each.span()).stream()
                        .map(span -> new Occurrence(span, each.symbol(), each.declares())))
            .toList();
  }

  /**
   * The name that {@link #rename} would change.
   *
   * @throws BadInputException if there is none
   */
  public synchronized Span nameToRename(Source source, int offset) {
    return Renaming.nameIn(wordAt(snapshot(source), offset));
  }

  /**
   * The edits for every file of the workspace.
   *
   * @throws BadInputException if the name cannot be changed to this one
   */
  public synchronized List<Edit> rename(Source source, int offset, String name) {
    Snapshot snapshot = snapshot(source);
    List<Occurrence> word = wordAt(snapshot, offset);
    return new Renaming(modelsAround(word, snapshot), workspace::read).edits(word, name);
  }

  @Override
  public void close() {
    headerReader.shutdownNow();
    dataChecker.shutdownNow();
  }

  private Snapshot snapshot(Source source) {
    if (latest == null || !isOf(latest, source)) {
      latest = new Snapshot(source, this::parse);
    }
    return latest;
  }

  private boolean isOf(Snapshot snapshot, Source source) {
    ModelFiles files = snapshot.structure().files();
    return snapshot.source().name().equals(source.name())
        && snapshot.source().text().equals(source.text())
        && files.isComplete()
        && files.all().stream().skip(1).map(Parsed::source).allMatch(this::isCurrent);
  }

  private boolean isCurrent(Source library) {
    return BuiltInLibrary.named(library.name()).isPresent()
        || library
            .file()
            .flatMap(this::read)
            .filter(now -> now.text().equals(library.text()))
            .isPresent();
  }

  /** This text, and each file that may have the word in it or in a library. */
  private List<Snapshot> modelsAround(List<Occurrence> word, Snapshot own) {
    if (word.isEmpty()) {
      return List.of(own);
    }
    String name = word.get(0).span().text();
    Optional<Path> ownFile = own.source().file().map(ModelFiles::identity);
    Stream<Snapshot> others =
        workspace.modelFiles().stream()
            .filter(file -> !ownFile.equals(Optional.of(ModelFiles.identity(file))))
            .flatMap(file -> read(file).stream())
            .filter(source -> source.text().contains(name) || source.text().contains("import"))
            .map(source -> new Snapshot(source, this::parse));
    return Stream.concat(Stream.of(own), others).toList();
  }

  private Optional<Source> read(Path file) {
    try {
      return Optional.of(workspace.read(file));
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }

  private Parsed<ModelFile> parse(Path library) {
    return Parsed.file(workspace.read(library));
  }

  private static List<Occurrence> wordAt(Snapshot snapshot, int offset) {
    OptionalInt index = snapshot.skeleton().tokenAt(offset);
    return index.isPresent() ? snapshot.occurrencesAt(index.getAsInt()) : List.of();
  }

  private static ExecutorService daemon(String name) {
    return Executors.newSingleThreadExecutor(
        new ThreadFactoryBuilder().setNameFormat(name).setDaemon(true).build());
  }
}
