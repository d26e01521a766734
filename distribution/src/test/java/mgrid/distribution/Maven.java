package mgrid.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs Maven as on a machine that has never seen mgrid. Its local repository links to the user's
 * own for everything else, so nothing of ours is left there.
 */
record Maven(Path repository) {

  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 ";

  static Maven withoutMgrid(Path folder) throws IOException {
    for (Path group : Checkout.files(Path.of(System.getProperty("outer.repository")), "")) {
      if (Files.isDirectory(group) && !group.endsWith("mgrid")) {
        Files.createSymbolicLink(folder.resolve(group.getFileName()), group);
      }
    }
    return new Maven(folder);
  }

  Program.Exit run(Path project, String... arguments) throws IOException, InterruptedException {
    List<Object> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("outer.home"), "bin", "mvn"));
    words.addAll(List.of("-B", "-Dmaven.repo.local=" + repository));
    Path settings = Path.of(System.getProperty("outer.settings", ""));
    if (Files.isRegularFile(settings)) {
      words.addAll(List.of("-s", settings));
    }
    if (System.getProperty("outer.mode").equals("offline=true")) {
      words.add("-o");
    }
    words.addAll(List.of(arguments));
    return new Program(project, words.toArray())
        .with("MAVEN_BASEDIR", project)
        .with("MAVEN_OPTS", QUICK_START + System.getenv().getOrDefault("MAVEN_OPTS", ""))
        .run();
  }
}
