package mgrid.ide.completion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgrid.catalogue.ValueType;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.dsl.source.DataAccess;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.ModelFiles;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Token;
import mgrid.ide.data.DataColumns;
import mgrid.ide.data.DataFile;
import mgrid.ide.help.Help;
import mgrid.ide.text.EntryMeaning;
import mgrid.ide.text.Role;
import mgrid.ide.text.Strings;
import mgrid.ide.text.Workspace;

/** Proposes the paths of files, and the names of a data file's columns. */
final class FileProposals {
  private static final int MOST_FILES = 2000;

  private final Cursor cursor;
  private final Source source;
  private final DataColumns columns;
  private boolean waiting;

  FileProposals(Cursor cursor, DataColumns columns) {
    this.cursor = cursor;
    this.source = cursor.skeleton().source();
    this.columns = columns;
  }

  /** Whether columns were asked for that are not read yet. */
  boolean isWaiting() {
    return waiting;
  }

  Stream<Proposal> libraries() {
    Optional<Path> own = source.file().map(ModelFiles::identity);
    Stream<Proposal> files =
        paths(
            file ->
                file.toString().endsWith(Workspace.EXTENSION)
                    && !own.equals(Optional.of(ModelFiles.identity(file))));
    Stream<Proposal> builtIn =
        Stream.of(BuiltInLibrary.values())
            .map(
                library ->
                    Proposal.word(
                        library.path(),
                        Role.STRING,
                        "",
                        Help.of(library.path(), library.meaning())))
            .map(proposal -> quoted(proposal, false));
    return Stream.concat(files, builtIn);
  }

  /** Data files or columns, where the value takes one. */
  Stream<Proposal> fitting(EntryMeaning context) {
    List<ValueType> options =
        context.wanted().map(property -> Types.options(property.type())).orElse(List.of());
    if (options.contains(ValueType.Text.PATH)) {
      return paths(file -> !file.toString().endsWith(Workspace.EXTENSION));
    }
    return options.contains(ValueType.Text.COLUMN)
        ? context.call().flatMap(call -> DataFile.of(source, call)).stream()
            .flatMap(this::columnsOf)
        : Stream.empty();
  }

  private Stream<Proposal> columnsOf(DataFile file) {
    Optional<List<DataAccess.Heading>> known = columns.of(file);
    waiting = known.isEmpty();
    return known.orElse(List.of()).stream()
        .map(
            column -> {
              Help help =
                  Help.of(column.name(), "Column " + column.number() + " of the data file.")
                      .with("Unit", column.unit());
              return quoted(Proposal.word(column.name(), Role.STRING, column.unit(), help), false);
            });
  }

  /** The files and folders of the folder that is typed so far. */
  private Stream<Proposal> paths(Predicate<Path> wanted) {
    String typed = cursor.inString() ? cursor.prefix().replace('\\', '/') : "";
    String parent = typed.substring(0, typed.lastIndexOf('/') + 1);
    return Strings.resolve(source, parent).stream()
        .flatMap(folder -> list(folder).stream())
        .filter(file -> Files.isDirectory(file) || wanted.test(file))
        .sorted(
            Comparator.comparing((Path file) -> Files.isDirectory(file))
                .thenComparing(file -> file))
        .map(
            file -> {
              boolean isFolder = Files.isDirectory(file);
              String path = parent + file.getFileName() + (isFolder ? "/" : "");
              Help help = Help.of(path, isFolder ? "A folder." : "A file.");
              return quoted(Proposal.word(path, Role.STRING, "", help), isFolder);
            });
  }

  /**
   * Adds the quotes that the text lacks.
   *
   * @param goesOn whether the cursor stays inside them
   */
  private Proposal quoted(Proposal proposal, boolean goesOn) {
    Snippet snippet =
        Snippet.of((cursor.inString() ? "" : "\"") + Strings.escape(proposal.label()));
    if (cursor.inString() && cursor.tokens().get(cursor.index()).type() == Token.Type.STRING) {
      return proposal.inserting(snippet);
    }
    return proposal.inserting((goesOn ? snippet.field("") : snippet).then("\""));
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .limit(MOST_FILES)
          .toList();
    } catch (IOException | UncheckedIOException notAFolder) {
      return List.of();
    }
  }
}
