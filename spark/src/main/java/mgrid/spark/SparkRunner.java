package mgrid.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import mgrid.catalogue.problem.BadInputException;
import mgrid.portfolio.ModelText;
import mgrid.portfolio.SiteJob;
import mgrid.portfolio.SiteRunner;
import mgrid.portfolio.Template;
import mgrid.report.Json;
import mgrid.report.portfolio.SiteResult;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Makes each site a task of Spark's, which schedules it and repeats it if its worker is lost. Data
 * files travel as broadcasts, so a worker fetches only those that its sites name.
 */
final class SparkRunner implements SiteRunner {
  /** Lets the workers' kernels load the Vector API. */
  private static final String VECTOR_OPTION =
      "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  private static final Pattern MASTER =
      Pattern.compile("local(\\[.+])?|yarn|spark://.+:\\d+|k8s://.+");

  private final SparkConf settings = new SparkConf();
  private @Nullable JavaSparkContext context;

  SparkRunner(Optional<String> master) {
    master.ifPresent(settings::setMaster);
    String address = settings.get("spark.master", "");
    if (!MASTER.matcher(address).matches()) {
      throw new BadInputException(
          "bad-option",
          "\"" + address + "\" is not the address of a Spark master",
          "write --master spark://HOST:7077, or --master \"local[4]\" to try it on this machine");
    }
    if (address.startsWith("local")) {
      // No other machine need reach it.
      settings
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    settings
        .setIfMissing("spark.app.name", "mgrid portfolio")
        .setIfMissing("spark.log.level", "WARN")
        .setIfMissing("spark.executor.defaultJavaOptions", VECTOR_OPTION);
    if (!settings.contains("spark.submit.deployMode")) {
      settings.setJars(JavaSparkContext.jarOfClass(SparkRunner.class)); // As spark-submit would.
    }
  }

  @Override
  public void run(Template template, List<SiteJob> sites, BiConsumer<SiteJob, SiteResult> done) {
    Map<String, Broadcast<byte[]>> sent = new HashMap<>();
    try {
      List<SiteTask> tasks =
          sites.stream()
              .map(site -> new SiteTask(Json.write(site), send(template.filesOf(site), sent)))
              .toList();
      // Unlike collect, this hands over each result as it comes, and only once.
      context()
          .sc()
          .<SiteTask, String>runJob(
              context().parallelize(tasks, tasks.size()).rdd(),
              new Worker(Json.write(template)),
              (Object place, String result) -> {
                done.accept(
                    sites.get((Integer) place), Json.read(result, SiteResult.class).orElseThrow());
                return BoxedUnit.UNIT;
              },
              ClassTag.apply(String.class));
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw explained(e);
    }
    sent.values().forEach(Broadcast::destroy);
  }

  @Override
  public void close() {
    if (context != null) {
      context.stop();
    }
  }

  /** Spark is started only once a site needs it. */
  private JavaSparkContext context() {
    if (context == null) {
      context = new JavaSparkContext(settings);
    }
    return context;
  }

  /** The broadcast of each of these files, by its hash. */
  private Map<String, Broadcast<byte[]>> send(
      List<ModelText.NamedFile> files, Map<String, Broadcast<byte[]>> sent) {
    Map<String, Broadcast<byte[]>> these = new HashMap<>();
    for (ModelText.NamedFile file : files) {
      these.put(
          file.sha256(),
          sent.computeIfAbsent(file.sha256(), hash -> context().broadcast(bytesOf(file))));
    }
    return these;
  }

  private static byte[] bytesOf(ModelText.NamedFile file) {
    try {
      return Files.readAllBytes(Path.of(file.path()));
    } catch (IOException e) {
      throw new BadInputException(
          "unreadable-file", file.path() + " can no longer be read", "run the same command again");
    }
  }

  private static BadInputException explained(Exception e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException own) {
        return own;
      }
    }
    return new BadInputException(
        "spark-failed",
        "Spark gave up: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
        "check the master's address and Spark's log, and run again; the sites that are done are kept");
  }
}
