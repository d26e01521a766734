package mgrid.portfolio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mgrid.catalogue.problem.BadInputException;
import mgrid.report.Json;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.io.Digests;

/**
 * The result of each site, in a file of its own. It carries a hash of all that it depends on, so a
 * changed site is never mistaken for it.
 */
final class FinishedSites {
  private static final int FORMAT = 1;

  /** One file. */
  record Stored(int format, String inputs, SiteResult result) {}

  private final Path folder;
  private final String ofTemplate;

  FinishedSites(Path folder, Template template) {
    this.folder = folder;
    ofTemplate = Digests.of(template.meaning());
  }

  /** A site that failed is tried again, since the cause may have passed. */
  boolean isDone(SiteJob job) {
    return read(job.site())
        .filter(
            stored ->
                stored.inputs().equals(inputsOf(job))
                    && stored.result().status() != SiteResult.Status.FAILED)
        .isPresent();
  }

  void keep(SiteJob job, SiteResult result) {
    AtomicFiles.write(fileOf(job.site()), Json.write(new Stored(FORMAT, inputsOf(job), result)));
  }

  /** Of a site that is done, or that this run has kept. */
  SiteResult of(String site) {
    return read(site)
        .map(Stored::result)
        .orElseThrow(
            () ->
                new BadInputException(
                    "damaged-file",
                    fileOf(site) + " was changed or removed during the run",
                    "run the same command again"));
  }

  private String inputsOf(SiteJob job) {
    return Digests.of(
        ofTemplate + job.overrides().stream().map(ModelText::meaning).toList() + job.problems());
  }

  /** A file that cannot be read is a site to run again. */
  private Optional<Stored> read(String site) {
    try {
      return Json.read(Files.readString(fileOf(site)), Stored.class)
          .filter(stored -> stored.format() == FORMAT);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  /** In 256 folders, as some file systems slow down with many files in one. */
  private Path fileOf(String site) {
    String hash = Digests.of(site);
    return folder.resolve(hash.substring(0, 2)).resolve(hash.substring(2, 32) + ".json");
  }
}
