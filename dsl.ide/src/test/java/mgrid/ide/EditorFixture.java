package mgrid.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mgrid.api.Mgrid;
import mgrid.dsl.source.Source;
import mgrid.ide.completion.Proposal;
import mgrid.ide.completion.Proposals;
import mgrid.ide.text.Edit;
import mgrid.ide.text.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder of files with the services on it. In a text, {@code |} marks the cursor. */
abstract class EditorFixture implements Workspace {
  static final String HEAD =
      """
      microgrid Test
      project { lifetime = 20 yr  discount_rate = 5 % }
      """;

  @TempDir Path folder;
  final Map<Path, String> unsaved = new HashMap<>();
  final LanguageService service = new LanguageService(this, Mgrid.dataAccess());

  /** A text and its cursor. */
  record Typed(Source source, int offset) {}

  @AfterEach
  void closeService() {
    service.close();
  }

  @Override
  public Optional<String> openText(Path file) {
    return Optional.ofNullable(unsaved.get(file));
  }

  @Override
  public List<Path> modelFiles() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(EXTENSION)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Source source(String text) {
    return Source.ofFile(folder.resolve("model.mgrid"), text);
  }

  Typed typed(String marked) {
    return new Typed(source(marked.replace("|", "")), marked.indexOf('|'));
  }

  Path save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  Proposals proposals(String marked) {
    Typed typed = typed(marked);
    return service.complete(typed.source(), typed.offset());
  }

  List<String> labels(String marked) {
    return proposals(marked).items().stream().map(Proposal::label).toList();
  }

  /** The text after one proposal is accepted. */
  String accept(String marked, String label) {
    Proposals all = proposals(marked);
    assertThat(all.items()).extracting(Proposal::label).contains(label);
    Proposal chosen =
        all.items().stream().filter(each -> each.label().equals(label)).findFirst().orElseThrow();
    Edit edit = new Edit(all.replaced(), chosen.snippet().fittedTo(all.replaced()).text());
    return Edit.apply(all.replaced().source().text(), List.of(edit));
  }

  List<String> codes(String text) {
    return service.problems(source(text)).stream().map(each -> each.problem().code()).toList();
  }
}
