package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the start script for Unix")
class SparkIT {
  private static final int SITES = 24;

  private static Installation installation;

  @TempDir Path project;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    installation = Installation.in(folder);
  }

  @Test
  void everyRowComesOnceThoughAWorkerIsKilled(@TempDir Path machines) throws Exception {
    Files.copy(Checkout.ROOT.resolve("examples/villages.mgrid"), project.resolve("model.mgrid"));
    Checkout.shortenSearch(project.resolve("model.mgrid"));
    Path meters = writeSites(SITES);
    String expected = onThreads();
    List<String> log = new ArrayList<>();

    try (StandaloneSpark spark = new StandaloneSpark(machines)) {
      spark.startMaster();
      Process doomed = spark.startWorker("doomed");
      spark.startWorker("spared");
      spark.awaitInLog("doomed", "Successfully registered");
      spark.awaitInLog("spared", "Successfully registered");
      Process driver = submit(spark).start();
      CompletableFuture.delayedExecutor(4, TimeUnit.MINUTES).execute(driver::destroyForcibly);
      try (BufferedReader progress = driver.errorReader()) {
        for (String line = progress.readLine(); line != null; line = progress.readLine()) {
          log.add(line);
          if (line.startsWith("2 of " + SITES)) {
            // The workers share this disk, so the files must go to show that they do not read it.
            Files.move(meters, project.resolve("gone"));
          } else if (line.startsWith(SITES / 2 + " of " + SITES)) {
            StandaloneSpark.kill(doomed);
          }
        }
        assertThat(driver.waitFor()).as(String.join("\n", log)).isZero();
      } finally {
        driver.destroyForcibly();
      }
    }

    assertThat(log)
        .anyMatch(line -> line.contains("Lost executor"))
        .containsOnlyOnce(SITES + " of " + SITES + " sites done");
    assertThat(project.resolve("spark/portfolio.csv"))
        .hasContent(expected)
        .content()
        .hasLineCount(SITES + 1);
  }

  /** The solver's libraries are among those that Spark has other versions of. */
  @Test
  void theScriptRunsOptimalDispatchOnSpark() throws Exception {
    Files.writeString(
        project.resolve("model.mgrid"),
        """
        microgrid Shop
        project { lifetime = 10 yr  discount_rate = 0 %  horizon = 24 h }
        load Homes { demand = 1 kW }
        grid Mains { rating = 99 kW  buy_price = 0.2 USD/kWh  demand_charge = 20 USD/kW }
        battery Bank { capacity = 0 kWh .. 100 kWh  capital = 100 USD/kWh }
        dispatch { strategy = optimal }
        """);
    writeSites(2);

    installation
        .mgrid(
            project,
            "portfolio",
            "model.mgrid",
            "sites.csv",
            "--out",
            "spark",
            "--master",
            "local[2]")
        .with("SPARK_HOME", StandaloneSpark.HOME)
        .with("SPARK_LOCAL_IP", StandaloneSpark.LOOPBACK)
        .run()
        .expect(0);

    assertThat(project.resolve("spark/portfolio.csv")).hasContent(onThreads());
  }

  private Program submit(StandaloneSpark spark) {
    return StandaloneSpark.program(
        project,
        "SparkSubmit",
        "--master",
        spark.url(),
        "--conf",
        "spark.ui.enabled=false",
        "--conf",
        "spark.cores.max=2",
        "--conf",
        "spark.scheduler.minRegisteredResourcesRatio=1",
        installation.home().resolve("lib/mgrid-spark.jar"),
        "portfolio",
        "model.mgrid",
        "sites.csv",
        "--out",
        "spark");
  }

  private String onThreads() throws Exception {
    installation
        .mgrid(project, "portfolio", "model.mgrid", "sites.csv", "--out", "threads")
        .run()
        .expect(0);
    return Files.readString(project.resolve("threads/portfolio.csv"));
  }

  /** Each site has a meter file of its own. Every other one is named by its absolute path. */
  private Path writeSites(int count) throws IOException {
    Path meters = Files.createDirectory(project.resolve("meters"));
    StringBuilder table = new StringBuilder("site,Homes.demand\n");
    for (int site = 1; site <= count; site++) {
      Path file = meters.resolve(site + ".csv");
      Files.writeString(
          file, "Load (kW)\n" + ("5\n".repeat(18) + (5 + site + "\n").repeat(6)).repeat(365));
      table
          .append("S")
          .append(site)
          .append(",file(\"")
          .append(site % 2 == 0 ? file : project.relativize(file))
          .append("\")\n");
    }
    Files.writeString(project.resolve("sites.csv"), table);
    return meters;
  }
}
