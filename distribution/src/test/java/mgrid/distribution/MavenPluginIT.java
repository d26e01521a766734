package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mgrid.report.Amounts;
import mgrid.report.Lock;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs symbolic links")
class MavenPluginIT {
  private static Maven maven;
  private static Installation installation;

  @TempDir Path project;

  @BeforeAll
  static void install(@TempDir Path repository, @TempDir Path apps) throws Exception {
    maven = Maven.withoutMgrid(repository);
    installation = Installation.in(apps);
  }

  @Test
  void aDesignIsLockedGatedAndReviewedLikeCode() throws Exception {
    assumeTrue(Program.onPath("git").isPresent(), "git is not installed");
    Path model = startProject();
    assertThat(maven.run(project, "verify").expect(1).out())
        .contains("mvn mgrid:optimize -Dmgrid.lock")
        .doesNotContain("--lock", "[WARNING]");
    assertThat(maven.run(project, "mgrid:optimize", "-Dmgrid.lock", "verify").expect(0).out())
        .contains("Village: every requirement met", "the locked design holds");
    assertThat(project.resolve("target/mgrid/microgrid/report.html")).isNotEmptyFile();
    git("init");
    git("add", ".");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@localhost",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-m",
        "Lock");
    assertThat(git("ls-files").lines().filter(file -> !file.startsWith(".mvn/mgrid/")))
        .containsExactly(
            ".gitignore", ".mvn/jvm.config", "microgrid.mgrid", "microgrid.mgrid.lock", "pom.xml");

    Files.writeString(model, Files.readString(model).replace("600 kWh/day", "720 kWh/day"));
    assertThat(maven.run(project, "mgrid:verify").expect(1).out())
        .contains(
            "require lpsp <= 0.5 % is not met",
            "demanded was 219,000 kWh/yr and is now 262,800 kWh/yr (+20 %",
            "microgrid.mgrid has changed");
    assertThat(project.resolve("target/mgrid/microgrid/verify.xml")).content().contains("<failure");

    installation.mgrid(project, "optimize", "--lock").run().expect(0);
    maven.run(project, "verify").expect(0);
    maven.run(project, "mgrid:verify", "-Dmgrid.set=Array.ratng=1 kW").expect(1);
    assertThat(project.resolve("target/mgrid/microgrid/verify.xml"))
        .content()
        .contains("failures=\"1\"", "ratng");
    Path before =
        Files.writeString(project.resolve("before.lock"), git("show", "HEAD:microgrid.mgrid.lock"));
    Path after = Lock.beside(model);
    assertThat(installation.mgrid(project, "diff", before, after).run().expect(0).out())
        .contains("Array.rating", "microgrid.mgrid", npcOf(before), npcOf(after));
    assertThat(npcOf(before)).isNotEqualTo(npcOf(after));
  }

  /** The array is too dear to help, so the least cost is ten years of 10 kW at 0.2 USD/kWh. */
  @Test
  void mavenAndTheArchiveBothFindTheSolver() throws Exception {
    Files.writeString(
        startProject(),
        """
        microgrid Shop
        project { lifetime = 10 yr  discount_rate = 0 %  horizon = 24 h }
        load Shop { demand = 10 kW }
        grid Mains { rating = 50 kW  buy_price = 0.2 USD/kWh }
        pv Roof { rating = 0 kW .. 20 kW  profile = 25 %  capital = 9000 USD/kW }
        require lpsp <= 0 %
        """);
    String bound = "\\[lower_bound] +175,200 USD";

    assertThat(maven.run(project, "mgrid:optimize", "-Dmgrid.bound").expect(0).out())
        .containsPattern(bound);
    assertThat(installation.mgrid(project, "optimize", "--bound").run().expect(0).out())
        .containsPattern(bound);
  }

  @Test
  void aPortfolioTakesTheTableBesideItsModel() throws Exception {
    startProject();
    Files.writeString(
        project.resolve("microgrid.csv"), "site,daily_energy (kWh/day)\nA,300\nB,lots\n");

    assertThat(maven.run(project, "mgrid:portfolio").expect(1).out())
        .contains("1 feasible, 1 failed", "B: failed: column");
    assertThat(project.resolve("target/mgrid/microgrid/portfolio.csv"))
        .content()
        .contains("\nA,ok,");
    maven.run(project, "mgrid:portfolio", "-Dmgrid.site=A").expect(0);
    assertThat(project.resolve("target/mgrid/microgrid/sites/A/report.html")).isNotEmptyFile();
  }

  @Test
  void workIsSkippedUntilAnInputOrAnOutputChanges() throws Exception {
    startProject();
    Path report = project.resolve("target/mgrid/microgrid/report.html");
    Path library =
        Files.createDirectories(project.resolve("src/main/mgrid")).resolve("parts.mgrid");
    Files.writeString(library, "library Parts\n\nparam markup=1\n");
    Path model = project.resolve("microgrid.mgrid");
    Files.writeString(model, Files.readString(model) + "import \"src/main/mgrid/parts.mgrid\"\n");
    String upToDate = "microgrid: up to date";

    assertThat(
            maven.run(project, "mgrid:format", "mgrid:compile", "mgrid:optimize").expect(0).out())
        .doesNotContain(upToDate);
    assertThat(library).content().contains("param markup = 1");
    assertThat(report.resolveSibling("configuration.json")).isNotEmptyFile();
    assertThat(maven.run(project, "mgrid:optimize").expect(0).out()).contains(upToDate);
    Files.delete(report);
    maven.run(project, "mgrid:optimize").expect(0);
    assertThat(report).exists();
    Files.writeString(library, "library Parts\n\nparam markup = 2\n");
    assertThat(maven.run(project, "mgrid:optimize").expect(0).out()).doesNotContain(upToDate);
  }

  @Test
  void errorsCarryTheirLineAndAnUnmetRequirementFailsTheBuild() throws Exception {
    startProject();
    Files.writeString(
        project.resolve("broken.mgrid"), "microgrid Broken\n\npv Array { ratng = 3 kW }\n");
    String out =
        maven
            .run(
                project,
                "mgrid:help",
                "mgrid:optimize",
                "-Dmgrid.set=Genset.rating=0 kW,Array.rating=1 kW")
            .expect(1)
            .out();
    assertThat(out)
        .contains("mgrid:check", "mgrid:compile", "mgrid:format", "mgrid:verify")
        .contains(
            "broken.mgrid:3:12: error: ", "microgrid.mgrid: require lpsp <= 0.5 % is not met");
    assertThat(project.resolve("target/mgrid/microgrid/result.json")).exists();
  }

  private Path startProject() throws Exception {
    installation.mgrid(project, "init").run().expect(0);
    Path model = project.resolve("microgrid.mgrid");
    Checkout.shortenSearch(model);
    return model;
  }

  private String git(String... arguments) throws Exception {
    Object[] words = Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray();
    return new Program(project, words).run().expect(0).out();
  }

  private static String npcOf(Path lock) {
    return Amounts.number(Lock.read(lock).cases().get(0).metrics().get("npc"));
  }
}
