package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A master and its workers, each a process of its own on the loopback address. */
final class StandaloneSpark implements AutoCloseable {
  static final Path HOME = Checkout.ROOT.resolve("spark/target/spark-home");
  static final String LOOPBACK = "127.0.0.1";

  private final Path folder;
  private final int port;
  private final List<Process> processes = new ArrayList<>();

  StandaloneSpark(Path folder) throws IOException {
    this.folder = folder;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
      port = free.getLocalPort();
    }
  }

  /** One of Spark's programs, started as its own scripts start it. */
  static Program program(Path folder, String name, Object... arguments) {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "-Dspark.master.rest.enabled=false",
            "-cp",
            HOME.resolve("jars") + "/*",
            "org.apache.spark.deploy." + name);
    return new Program(folder, Stream.concat(java, Stream.of(arguments)).toArray())
        .with("SPARK_HOME", HOME)
        .with("SPARK_SCALA_VERSION", "2.13")
        .with("SPARK_LOCAL_IP", LOOPBACK)
        .with("SPARK_LOCAL_DIRS", folder);
  }

  String url() {
    return "spark://" + LOOPBACK + ":" + port;
  }

  void startMaster() throws IOException, InterruptedException {
    start("master", "master.Master", "--host", LOOPBACK, "--port", port, "--webui-port", 0);
    awaitInLog("master", "ALIVE");
  }

  Process startWorker(String name) throws IOException {
    return start(
        name,
        "worker.Worker",
        "--host",
        LOOPBACK,
        "--webui-port",
        0,
        "--cores",
        1,
        "--memory",
        "1g",
        "--work-dir",
        folder.resolve(name),
        url());
  }

  void awaitInLog(String name, String words) throws IOException, InterruptedException {
    Path log = folder.resolve(name + ".log");
    for (int tenth = 0; tenth < 1200 && !Files.readString(log).contains(words); tenth++) {
      Thread.sleep(100);
    }
    assertThat(log).content().contains(words);
  }

  /** As when its machine fails: its executor goes too. */
  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    processes.forEach(StandaloneSpark::kill);
  }

  private Process start(String name, String program, Object... arguments) throws IOException {
    Process process =
        program(folder, program, arguments).startLoggingTo(folder.resolve(name + ".log"));
    processes.add(process);
    return process;
  }
}
