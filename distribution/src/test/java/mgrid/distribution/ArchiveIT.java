package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.api.StarterProject;
import mgrid.report.Lock;
import mgrid.report.ResultJson;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the start script for Unix")
class ArchiveIT {
  private static Installation installation;

  @TempDir Path project;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installation = Installation.in(folder);
  }

  @BeforeEach
  void writeProject() throws IOException {
    Checkout.shortenSearch(StarterProject.create(project).get(0));
  }

  @Test
  void itRunsThroughALinkWithOnlyJsonOnStandardOutput() throws Exception {
    Path link = Files.createSymbolicLink(project.resolve("mgrid"), installation.script());
    Program.Exit first =
        new Program(project, link, "optimize", "microgrid.mgrid", "--format", "json")
            .with("JAVA_OPTS", "-Xmx256m -XX:+UseParallelGC")
            .run()
            .expect(0);
    assertThat(first.out()).startsWith("{").endsWith("}\n");
    assertThat(new ObjectMapper().readTree(first.out()).at("/cases/0/feasible").asBoolean())
        .isTrue();
    assertThat(project.resolve("microgrid.mgrid-out/report.html")).isNotEmptyFile();

    Path archive = Checkout.files(installation.home().resolve("lib"), ".jsa").get(0);
    assertThat(archive).isNotEmptyFile();

    // A class archive that is damaged costs time, and nothing else.
    Files.delete(archive);
    Files.writeString(archive, "damaged");
    assertThat(new Program(project, link, "--version").run().expect(0).out())
        .isEqualTo("mgrid " + Mgrid.version() + "\n");
  }

  @Test
  void aWrongJavaHomeIsExplained() throws Exception {
    assertThat(
            installation
                .mgrid(project, "--version")
                .with("JAVA_HOME", project)
                .run()
                .expect(2)
                .err())
        .contains("JAVA_HOME", "Java 17");
  }

  @Test
  void theZipHasTheScriptForWindows() throws IOException {
    String name = "mgrid-" + Mgrid.version();
    try (ZipFile zip =
        new ZipFile(Checkout.ROOT.resolve("distribution/target/" + name + ".zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains(name + "/bin/mgrid.cmd", name + "/lib/mgrid.jar", name + "/docs/tutorial.md");
    }
  }

  @Test
  void theJavaSampleOfTheManualRuns() throws Exception {
    String sample = Checkout.blocks(Checkout.ROOT.resolve("docs/commands.md"), "java").get(0);
    Files.writeString(project.resolve("Sample.java"), sample);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Program.Exit exit =
        new Program(
                project, java, "-cp", installation.home().resolve("lib/mgrid.jar"), "Sample.java")
            .run()
            .expect(0);
    double npc =
        ResultJson.read(project.resolve("out/result.json")).cases().get(0).metrics().get("npc");
    assertThat(exit.out()).contains("Array.rating", Double.toString(npc));
  }

  @Test
  void aKilledRunLeavesTheEarlierFilesWholeAndResumes() throws Exception {
    Path model = project.resolve("microgrid.mgrid");
    Path out = project.resolve("microgrid.mgrid-out");
    Run earlier = Mgrid.load(model).optimize();
    List<Path> files = new ArrayList<>(earlier.writeTo(out));
    files.add(earlier.writeLock());
    Map<Path, String> before = contents(files);
    String prices =
        IntStream.rangeClosed(1, 12).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    Files.writeString(
        model, Files.readString(model) + "sweep fuel_price = [" + prices + "] USD/L\n");

    Process process =
        installation.mgrid(project, "optimize", model, "--lock", "--threads", "1").start();
    try (BufferedReader progress = process.errorReader()) {
      assertThat(progress.lines().anyMatch(line -> line.startsWith("2 of 12 cases done"))).isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(contents(files)).isEqualTo(before);

    // A mark in a kept case shows that it is read, not searched for again.
    Path kept = Checkout.files(out.resolve("finished-cases"), ".json").get(0);
    Files.writeString(
        kept, Files.readString(kept).replaceFirst("\"stop\":\"\\w+\"", "\"stop\":\"kept\""));
    assertThat(
            installation
                .mgrid(project, "optimize", model, "--lock", "--detail", "1")
                .run()
                .expect(0)
                .err())
        .containsOnlyOnce("Resumed an interrupted study");
    assertThat(ResultJson.read(out.resolve("result.json")).cases())
        .hasSize(12)
        .filteredOn(each -> each.search().orElseThrow().stop().equals("kept"))
        .hasSize(1);
    assertThat(Lock.read(Lock.beside(model)).cases()).hasSize(12);
    assertThat(out.resolve("finished-cases")).doesNotExist();
  }

  /** Maven is replaced by a script that notes each call and puts the finished jar in place. */
  @Test
  void theScriptOfACheckoutBuildsOnlyWhatIsStale(@TempDir Path checkout) throws Exception {
    for (String file : List.of("mgrid", "distribution/src/bin/mgrid", "cli/pom.xml")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.copy(Checkout.ROOT.resolve(file), checkout.resolve(file));
    }
    Path source = Files.createDirectories(checkout.resolve("api/src/main/java")).resolve("A.java");
    Files.writeString(source, "");
    Path maven = Files.createDirectory(checkout.resolve("tools")).resolve("mvn");
    Files.writeString(maven, "#!/bin/sh\necho noise; echo call >>calls; cp \"$JAR\" cli/target\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    Program version =
        new Program(project, "sh", checkout.resolve("mgrid"), "--version")
            .with("PATH", maven.getParent() + ":" + System.getenv("PATH"))
            .with("JAR", installation.home().resolve("lib/mgrid.jar"))
            .with("MGRID_CLASS_ARCHIVE", "off");

    assertThat(version.run().expect(0).out()).isEqualTo("mgrid " + Mgrid.version() + "\n");
    version.run().expect(0);
    assertThat(checkout.resolve("calls")).hasContent("call\n");
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    version.run().expect(0);
    assertThat(checkout.resolve("calls")).hasContent("call\ncall\n");
    Files.writeString(maven, "#!/bin/sh\necho broken; exit 1\n");
    assertThat(version.run().expect(3).err()).contains("broken", "the build failed");
  }

  private static Map<Path, String> contents(List<Path> files) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    for (Path file : files) {
      contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1)); // Takes any bytes.
    }
    return contents;
  }
}
