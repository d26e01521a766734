package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.StarterProject;
import mgrid.dsl.source.BuiltInLibrary;
import mgrid.runtime.config.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The starter templates, and the library of generic parts. */
class BuiltInModelsTest {
  private static final String MODEL =
      """
      microgrid Town
      import "mgrid:parts"
      project { lifetime = 10 yr  discount_rate = 0 %  horizon = 1 day }
      load Homes { demand = 10 kW }
      fuel Diesel { price = 4 USD/gal }
      generator Genset extends GenericDieselSet { rating = 20 kW  fuel = Diesel }
      """;

  @TempDir Path folder;

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("town.mgrid"), text);
  }

  @ParameterizedTest
  @EnumSource(StarterProject.Template.class)
  void everyTemplateIsCleanAndHasAFeasibleDesign(StarterProject.Template template) {
    assertThat(Invocation.of("init", "--template", template.word(), folder).status()).isZero();
    Path model = folder.resolve("microgrid.mgrid");
    assertThat(Invocation.of("check", model).out()).contains("0 errors, 0 warnings");
    assertThat(Mgrid.isFormatted(model)).isTrue();
    Invocation run = Invocation.of("optimize", model, "--out", folder.resolve("out"));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  void anUnknownTemplateWritesNothing() {
    Invocation init = Invocation.of("init", "--template", "castle", folder);
    assertThat(init.status()).isEqualTo(2);
    assertThat(init.err()).containsIgnoringCase("island");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void everyGenericPartIsValidAndCitesItsSource() throws IOException {
    String text = BuiltInLibrary.PARTS.read().text();
    Path library = model(text);
    assertThat(Invocation.of("check", library).out()).contains("0 errors, 0 warnings");
    assertThat(Mgrid.isFormatted(library)).isTrue();
    assertThat(text.split("\\R\\R"))
        .filteredOn(block -> block.contains("template "))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(block).containsPattern("// .*\\(20\\d\\d\\)"));
  }

  @Test
  void theLibraryCountsOnceAndIsAnInputButNoFile() throws IOException {
    Path own = Files.writeString(folder.resolve("own.mgrid"), "library Own import \"mgrid:parts\"");
    CompiledModel model = Mgrid.load(model(MODEL + "import \"own.mgrid\""));
    assertThat(model.configuration().inputs())
        .containsOnlyOnce(InputFile.ofText("mgrid:parts", BuiltInLibrary.PARTS.read().text()));
    assertThat(model.inputFiles()).containsExactly(model.file(), own);
    assertThat(model.isUpToDate()).isTrue();
  }

  @Test
  void aLockFromAnotherEditionOfTheLibrarySaysSo() throws IOException {
    Path model = model(MODEL);
    assertThat(Invocation.of("optimize", "--lock", model, "--out", folder.resolve("out")).status())
        .isZero();
    assertThat(Invocation.of("verify", model).out()).contains("No input has changed");

    Path lock = folder.resolve("town.mgrid.lock");
    String digest = InputFile.ofText("", BuiltInLibrary.PARTS.read().text()).sha256();
    Files.writeString(lock, Files.readString(lock).replace(digest, "0".repeat(64)));
    assertThat(Invocation.of("verify", model).out()).contains("mgrid:parts has changed");
  }

  @Test
  void aMisspeltLibraryIsGivenTheRightName() throws IOException {
    Invocation check = Invocation.of("check", model(MODEL.replace(":parts", ":part")));
    assertThat(check.out() + check.err())
        .contains("missing-import", "import \"mgrid:parts\"", "1 error");
  }
}
