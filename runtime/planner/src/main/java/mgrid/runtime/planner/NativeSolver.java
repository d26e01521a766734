package mgrid.runtime.planner;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mgrid.catalogue.problem.BadInputException;

/**
 * Loads OR-Tools' native libraries. OR-Tools' own loader cannot read them from an Eclipse bundle,
 * and says nothing when it fails.
 */
public final class NativeSolver {
  /** Names the jar of this platform, for an mgrid that was built on another. */
  private static final String JAR_VARIABLE = "MGRID_SOLVER_JAR";

  private static final String VERSION = "9.15.6755";
  private static final Set<String> PLATFORMS =
      Set.of("linux-x86-64 linux-aarch64 darwin-x86-64 darwin-aarch64 win32-x86-64".split(" "));
  private static final String ENTRY_POINT = System.mapLibraryName("jniortools");

  private static boolean loaded;

  private NativeSolver() {}

  /** Throws {@link BadInputException} where this machine has no solver. */
  public static synchronized void load() {
    if (!loaded) {
      String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
      load(platform, Optional.ofNullable(System.getenv(JAR_VARIABLE)).map(Path::of));
      loaded = true;
    }
  }

  /** As OR-Tools names it. */
  static String platform(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT);
    String family = name.startsWith("mac") ? "darwin" : name.startsWith("windows") ? "win32" : name;
    return family
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }

  static void load(String platform, Optional<Path> named) {
    if (!PLATFORMS.contains(platform)) {
      throw missing("OR-Tools has none for " + platform, "use a dispatch rule, and no --bound");
    }
    String folder = "ortools-" + platform + "/";
    String cure =
        "build mgrid on this machine, or set "
            + JAR_VARIABLE
            + " to the jar of com.google.ortools:ortools-"
            + platform
            + ":"
            + VERSION;
    Path jar =
        named
            .or(() -> jarHolding(folder + ENTRY_POINT))
            .orElseThrow(
                () -> missing("this mgrid was built without the one for " + platform, cure));
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      if (zip.getEntry(folder + ENTRY_POINT) == null) {
        throw missing(jar + " does not hold the one for " + platform, cure);
      }
      link(unpack(zip, folder));
    } catch (IOException e) {
      throw missing(
          "it could not be unpacked from " + jar + " into " + System.getProperty("java.io.tmpdir"),
          "check that the jar can be read, and that the folder has 100 MB free");
    }
  }

  /** In Eclipse a resource has no path, and lies in the jar that holds this class. */
  private static Optional<Path> jarHolding(String entry) {
    URL resource = NativeSolver.class.getClassLoader().getResource(entry);
    if (resource == null) {
      return Optional.empty();
    }
    try {
      return resource.openConnection() instanceof JarURLConnection inJar
          ? Optional.of(pathOf(inJar.getJarFileURL()))
          : Optional.ofNullable(NativeSolver.class.getProtectionDomain().getCodeSource())
              .map(CodeSource::getLocation)
              .map(NativeSolver::pathOf);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Path pathOf(URL file) {
    try {
      return Path.of(file.toURI());
    } catch (URISyntaxException unescaped) {
      return new java.io.File(file.getPath()).toPath();
    }
  }

  private static List<Path> unpack(ZipFile zip, String folder) throws IOException {
    Path target = Files.createTempDirectory("mgrid-solver");
    target.toFile().deleteOnExit();
    List<Path> libraries = new ArrayList<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
        Path library =
            target.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
        library.toFile().deleteOnExit();
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, library);
        }
        libraries.add(library);
      }
    }
    return libraries;
  }

  /** Windows does not look beside a library for those that it needs, so they are loaded first. */
  private static void link(List<Path> libraries) {
    Path entryPoint = libraries.get(0).resolveSibling(ENTRY_POINT);
    List<Path> waiting = new ArrayList<>(libraries);
    Optional<String> failure = failureOf(entryPoint);
    while (failure.isPresent() && waiting.removeIf(library -> failureOf(library).isEmpty())) {
      failure = failureOf(entryPoint);
    }
    if (failure.isPresent()) {
      throw missing(
          "it does not load: " + failure.get(),
          "install what it lacks, or set java.io.tmpdir to a folder that programs may run from");
    }
  }

  private static Optional<String> failureOf(Path library) {
    try {
      System.load(library.toAbsolutePath().toString());
      return Optional.empty();
    } catch (UnsatisfiedLinkError e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static BadInputException missing(String reason, String cure) {
    return new BadInputException(
        "no-solver",
        "optimal dispatch and the lower bound need a native solver, and " + reason,
        cure);
  }
}
