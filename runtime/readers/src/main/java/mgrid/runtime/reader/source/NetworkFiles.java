package mgrid.runtime.reader.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mgrid.catalogue.function.FileFunction;
import mgrid.catalogue.kind.Networks;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.config.InputFile;
import mgrid.runtime.io.Digests;
import mgrid.runtime.io.RelativePaths;
import mgrid.runtime.matpower.Matpower;
import mgrid.runtime.network.BaranWu;
import mgrid.runtime.network.Network;

/** The networks that the calls of one compilation name. */
final class NetworkFiles {
  private final Path folder;
  private final Consumer<Problem> problems;
  private final Map<String, Network> loaded = new LinkedHashMap<>();
  private final Set<InputFile> inputs = new HashSet<>();

  NetworkFiles(Path folder, Consumer<Problem> problems) {
    this.folder = folder.toAbsolutePath().normalize();
    this.problems = problems;
  }

  /** Gives the network's id. */
  String load(Call call) {
    String id = "network" + (loaded.size() + 1);
    loaded.put(id, call.function().equals(Networks.BARAN_WU) ? BaranWu.feeder() : read(call));
    return id;
  }

  Map<String, Network> loaded() {
    return new LinkedHashMap<>(loaded);
  }

  Stream<InputFile> inputs() {
    return inputs.stream();
  }

  private Network read(Call call) {
    if (call.arguments().written().size() > 1) {
      throw new BadInputException(
          "unused-argument",
          "a case file says all that is needed to read it",
          "give file() its path alone");
    }
    String written = call.arguments().text(FileFunction.PATH).orElseThrow();
    try {
      Path path = call.folder().resolve(written).toAbsolutePath().normalize();
      Network network = Matpower.read(path, written, problems);
      inputs.add(new InputFile(RelativePaths.from(folder, path), Digests.of(path)));
      return network;
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("unreadable-file", "cannot read " + written, "check the path");
    }
  }
}
