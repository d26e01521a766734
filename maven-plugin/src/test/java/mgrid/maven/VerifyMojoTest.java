package mgrid.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mgrid.api.InvalidModelException;
import mgrid.api.Mgrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyMojoTest {
  @TempDir Path folder;

  @Test
  void aModelThatCannotBeLoadedReplacesTheLastPass() throws IOException {
    Path model =
        save(
            "microgrid Town\nproject { lifetime = 1 yr discount_rate = 0 % horizon = 24 h }\nload Homes { demand = 1 kW }\ngrid Mains { rating = 2 kW buy_price = 1 USD/kWh }");
    Mgrid.load(model).simulate().writeLock();
    assertThat(verify(model)).isEmpty();
    assertThat(report()).content().contains("failures=\"0\"");

    save("microgrid Town\nproject {}");
    assertThatThrownBy(() -> verify(model)).isInstanceOf(InvalidModelException.class);
    assertThat(report()).content().contains("failures=\"1\"", "missing-property");
  }

  @Test
  void aLibraryHasNoReport() throws IOException {
    assertThat(verify(save("library Parts"))).isEmpty();
    assertThat(report()).doesNotExist();
  }

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("town.mgrid"), text);
  }

  private List<String> verify(Path model) {
    Path out = folder.resolve("out");
    return new VerifyMojo().attempt(model, out, new Stamp(out.resolve(".verify.stamp"), ""));
  }

  private Path report() {
    return folder.resolve("out/verify.xml");
  }
}
