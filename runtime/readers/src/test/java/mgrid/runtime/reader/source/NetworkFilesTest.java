package mgrid.runtime.reader.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.runtime.config.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFilesTest {
  private static final String CASE =
      """
      mpc.baseMVA = 1;
      mpc.bus = [1 3 0 0 0 0 1 1 0 11 1 1.1 0.9; 2 1 0.1 0 0 0 1 1 0 11 1 1.1 0.9];
      mpc.gen = [1 0 0 1 -1 1 1 1 1 0];
      mpc.branch = [1 2 0.01 0.01 0 0 0 0 0 0 1 -360 360];
      """;

  @TempDir Path folder;

  /** A zip archive has a root of its own, as a Windows drive has. */
  @Test
  void aFileOnAnotherDriveIsListedByItsWholePath() throws IOException {
    try (FileSystem drive =
        FileSystems.newFileSystem(folder.resolve("d.zip"), Map.of("create", "true"))) {
      assertThat(listedFrom(drive.getPath("/grids"))).containsExactly("/grids/case.m");
    }
  }

  @Test
  void aFileOnTheSameDriveIsListedFromTheModel() throws IOException {
    assertThat(listedFrom(folder.resolve("grids"))).containsExactly("grids/case.m");
  }

  private Stream<String> listedFrom(Path place) throws IOException {
    Files.writeString(Files.createDirectories(place).resolve("case.m"), CASE);
    Settings arguments =
        Settings.withDefaults(
            FileFunction.FILE.parameters(), Map.of("path", new Value.Text("case.m")));
    NetworkFiles files = new NetworkFiles(folder, problem -> {});
    files.load(new Call(FileFunction.FILE, arguments, place));
    return files.inputs().map(InputFile::path);
  }
}
