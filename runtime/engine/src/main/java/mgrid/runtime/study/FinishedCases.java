package mgrid.runtime.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mgrid.catalogue.model.Case;
import mgrid.runtime.config.RuntimeConfiguration;
import mgrid.runtime.io.AtomicFiles;
import mgrid.runtime.io.Digests;
import mgrid.runtime.result.CaseResult;
import mgrid.runtime.result.Result;

/**
 * The cases of a study that are done, kept so that an interrupted study can resume. A case's file
 * is named by a hash of all that its result depends on, so a changed case is never mistaken for it.
 */
sealed interface FinishedCases {

  static FinishedCases of(RuntimeConfiguration configuration, RunOptions options) {
    return configuration.cases().size() > 1 && options.finishedCases().isPresent()
        ? new InFolder(options.finishedCases().get(), configuration, options)
        : new NotKept();
  }

  /** The result that is kept for a case, or else a new one. */
  CaseResult getOr(Case model, Supplier<CaseResult> work);

  boolean has(Case model);

  void clear();

  /** For a study with nothing to resume. */
  record NotKept() implements FinishedCases {
    @Override
    public CaseResult getOr(Case model, Supplier<CaseResult> work) {
      return work.get();
    }

    @Override
    public boolean has(Case model) {
      return false;
    }

    @Override
    public void clear() {}
  }

  /** One JSON file for each case. */
  final class InFolder implements FinishedCases {
    private static final String SUFFIX = ".case-v" + Result.FORMAT + ".json";

    private final ObjectMapper json = new ObjectMapper().registerModule(new Jdk8Module());
    private final Path folder;
    private final String studyKey;

    InFolder(Path folder, RuntimeConfiguration configuration, RunOptions options) {
      this.folder = folder;
      String search =
          options.algorithm() + " " + options.seed() + " " + options.runs() + " " + options.bound();
      String release = Study.class.getPackage().getImplementationVersion() + " " + Result.REVISION;
      studyKey =
          hash(
              List.of(
                  configuration.data(),
                  configuration.currency(),
                  search,
                  options.explanations(),
                  release));
    }

    @Override
    public CaseResult getOr(Case model, Supplier<CaseResult> work) {
      Path file = fileOf(model);
      return read(file)
          .orElseGet(
              () -> {
                CaseResult result = work.get();
                AtomicFiles.write(file, out -> json.writeValue(out, result));
                return result;
              });
    }

    @Override
    public void clear() {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(each -> each.toString().endsWith(SUFFIX)).toList()) {
          Files.deleteIfExists(file);
        }
        Files.delete(folder);
      } catch (IOException e) {
        // The results are whole; what is left in the folder is either harmless or not ours.
      }
    }

    @Override
    public boolean has(Case model) {
      return read(fileOf(model)).isPresent();
    }

    private Path fileOf(Case model) {
      return folder.resolve(hash(List.of(studyKey, model.toString())) + SUFFIX);
    }

    /** A file that cannot be read is a case to run again. */
    private Optional<CaseResult> read(Path file) {
      try {
        return Optional.ofNullable(json.readValue(file.toFile(), CaseResult.class));
      } catch (IOException e) {
        return Optional.empty();
      }
    }

    private String hash(List<Object> contents) {
      try {
        MessageDigest digest = Digests.sha256();
        json.writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), contents);
        return HexFormat.of().formatHex(digest.digest());
      } catch (IOException e) {
        throw new IllegalStateException("cannot hash a case", e);
      }
    }
  }
}
