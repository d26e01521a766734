package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnlyModelTest {
  @Test
  void itIsTheOneFileThatIsNoLibrary(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("parts.mgrid"), "// microgrid parts\nlibrary Parts");
    assertThatThrownBy(() -> OnlyModel.in(folder)).hasMessageContaining("has none");

    Path model = Files.writeString(folder.resolve("town.mgrid"), "microgrid Town pv {");
    Files.writeString(folder.resolve("town.mgrid.lock"), "{}");
    assertThat(OnlyModel.in(folder)).isEqualTo(model);

    Files.copy(model, folder.resolve("village.mgrid"));
    assertThatThrownBy(() -> OnlyModel.in(folder)).hasMessageContainingAll("has 2", "town.mgrid");
  }
}
