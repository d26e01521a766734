package mgrid.runtime.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  private final Map<Path, AtomicFiles.Content> run = new LinkedHashMap<>();

  /** The earlier run wrote a and c. The next writes a, b and c. */
  @BeforeEach
  void writeAnEarlierRun() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "old");
    Files.writeString(folder.resolve("c.csv"), "old");
    Stream.of("a", "b", "c")
        .forEach(name -> run.put(folder.resolve(name + ".csv"), out -> out.write('n')));
  }

  @Test
  void allAreReplacedAndNothingElseIsLeft() throws IOException {
    AtomicFiles.writeAll(run);
    assertThat(contents()).containsExactly("a.csv=n", "b.csv=n", "c.csv=n");
  }

  @Test
  void aFolderInTheWayIsNamedAndKept() throws IOException {
    run.put(Files.createDirectory(folder.resolve("d.csv")), out -> out.write('n'));
    assertThatThrownBy(() -> AtomicFiles.writeAll(run))
        .hasMessageContaining("d.csv: a folder has that name");
    assertThat(contents()).containsExactly("a.csv=old", "c.csv=old", "d.csv=folder");
  }

  /** Unix locks no file, so the last name is one that is too long for any file system. */
  @Test
  void aFileThatCannotTakeItsPlaceBringsTheEarlierRunBack() throws IOException {
    Path last = folder.resolve("n".repeat(300));
    run.put(last, out -> out.write('n'));
    assertThatThrownBy(() -> AtomicFiles.writeAll(run))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cannot replace " + last, "close it")
        .hasMessageNotContaining(".tmp");
    assertThat(contents()).containsExactly("a.csv=old", "c.csv=old");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void aFileThatIsOpenElsewhereIsNamed() throws IOException {
    try (InputStream open = new FileInputStream(folder.resolve("c.csv").toFile())) {
      assertThatThrownBy(() -> AtomicFiles.writeAll(run)).hasMessageContaining("c.csv");
      assertThat(open).hasContent("old");
    }
    assertThat(contents()).containsExactly("a.csv=old", "c.csv=old");
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        contents.add(
            file.getFileName()
                + "="
                + (Files.isDirectory(file) ? "folder" : Files.readString(file)));
      }
    }
    return contents;
  }
}
