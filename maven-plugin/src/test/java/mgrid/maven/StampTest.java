package mgrid.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StampTest {
  private static final String MODEL =
      """
      microgrid Town // Café
      import "parts.mgrid"
      import "mgrid:parts"
      project { lifetime = 10 yr  discount_rate = 0 % }
      load Town { demand = level }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,false",
    "UTF-8,true,false",
    "UTF-8,true,true",
    "UTF-16LE,true,true",
    "windows-1252,true,false"
  })
  void aModelIsSkippedUntilItChangesHoweverItIsSaved(Charset charset, boolean crlf, boolean mark)
      throws IOException {
    UnaryOperator<String> saved =
        text -> (mark ? "\uFEFF" : "") + (crlf ? text.replace("\n", "\r\n") : text);
    Path model = Files.writeString(folder.resolve("town.mgrid"), saved.apply(MODEL), charset);
    Files.writeString(library(), saved.apply("library Parts\nparam level = 1 kW\n"), charset);

    stamp().write(Mgrid.load(model), List.of());
    assertThat(stamp().isCurrent()).isTrue();

    Files.writeString(library(), saved.apply("library Parts\nparam level = 2 kW\n"), charset);
    assertThat(stamp().isCurrent()).isFalse();
  }

  @Test
  void aFileThatIsSavedDuringTheRunHasNotPassed() throws IOException {
    Files.writeString(library(), "library Parts\nparam level = 1 kW\n");
    CompiledModel model = Mgrid.load(Files.writeString(folder.resolve("town.mgrid"), MODEL));
    Files.writeString(library(), "library Parts\nparam level = 2 kW\n");

    stamp().write(model, List.of());
    assertThat(stamp().isCurrent()).isFalse();
  }

  private Path library() {
    return folder.resolve("parts.mgrid");
  }

  private Stamp stamp() {
    return new Stamp(folder.resolve("out/.check.stamp"), "");
  }
}
