package mgrid.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The Maven plugin and its modules, as a repository that a project carries along. */
final class PluginRepository {
  static final String FOLDER = ".mvn/mgrid";

  /** For the project's POM. A newer mgrid may replace the files under the same version. */
  static final String DECLARATION =
      """
        <!-- Commit this folder. The plugin's other libraries come from your usual repository. -->
        <pluginRepositories>
          <pluginRepository>
            <id>mgrid</id>
            <url>${project.baseUri}%s</url>
            <snapshots><updatePolicy>always</updatePolicy></snapshots>
          </pluginRepository>
        </pluginRepositories>

      """
          .formatted(FOLDER);

  private PluginRepository() {}

  /** By their paths in it. Only mgrid.jar holds them; a program on {@code mgrid-api} has none. */
  static Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    InputStream packed = PluginRepository.class.getResourceAsStream("starter/repository.zip");
    if (packed == null) {
      return files;
    }
    try (ZipInputStream zip = new ZipInputStream(packed)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), zip.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
