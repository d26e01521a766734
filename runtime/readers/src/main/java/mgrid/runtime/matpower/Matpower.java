package mgrid.runtime.matpower;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.network.Network;
import mgrid.runtime.network.Topology;

/**
 * Reads a MATPOWER case file, version 2, with the meaning that MATPOWER's own power flow gives it.
 */
public final class Matpower {
  private static final long LARGEST_MEGABYTES = 20;
  private static final double KILO = 1000;
  private static final int LOAD_BUS = 1;
  private static final int SLACK_BUS = 3;
  private static final int ISOLATED_BUS = 4;

  /** The fields that are read, and those that are known to have no bearing on a power flow. */
  private static final Set<String> KNOWN =
      Set.of("baseMVA", "bus", "branch", "gen", "gencost", "areas", "version");

  private final String file;
  private final Map<String, Matrix> fields;
  private final Map<Integer, CaseRow> buses = new LinkedHashMap<>();

  private Matpower(String file, String text) {
    this.file = file;
    fields = Script.run(file, text);
  }

  /**
   * Reads a file, and checks that its network hangs together.
   *
   * @param name what messages call the file
   * @param problems is told of what is left out
   */
  public static Network read(Path path, String name, Consumer<Problem> problems) {
    if (!Files.isRegularFile(path)) {
      throw new BadInputException("missing-file", "there is no file " + name, "check the path");
    }
    try {
      if (Files.size(path) > LARGEST_MEGABYTES << 20) {
        throw new BadInputException(
            "file-too-large",
            name + " is larger than " + LARGEST_MEGABYTES + " MB",
            "reduce the network to the part that is studied");
      }
      byte[] bytes = Files.readAllBytes(path);
      boolean wide = bytes.length > 1 && bytes[0] + bytes[1] == (byte) 0xff + (byte) 0xfe;
      Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      return parse(name, new String(bytes, charset), problems);
    } catch (IOException e) {
      throw new BadInputException(
          "unreadable-file", "cannot read " + name, "check its permissions");
    }
  }

  static Network parse(String name, String text, Consumer<Problem> problems) {
    Matpower reader = new Matpower(name, text);
    Network network = reader.network();
    try {
      Network checked = new Topology(network).network();
      reader.tellWhatIsLeftOut(problems);
      return checked;
    } catch (BadInputException e) {
      throw new BadInputException(
          e.problem().code(), name + ": " + e.problem().cause(), e.problem().cure());
    }
  }

  static BadInputException error(String file, int line, String cause, String cure) {
    return new BadInputException("bad-case-file", file + ":" + line + ": " + cause, cure);
  }

  private Network network() {
    Matrix base = field("baseMVA");
    if (!base.isNumber() || !(base.at(0, 0) > 0 && base.at(0, 0) < 1e9)) {
      throw error(
          file,
          base.height() > 0 ? base.lines()[0] : 1,
          "baseMVA is not one number above 0",
          "give it one, such as 100");
    }
    for (CaseRow row : rows("bus")) {
      CaseRow earlier = buses.put(row.whole("BUS_I", 0, Integer.MAX_VALUE), row);
      if (earlier != null) {
        throw row.error(
            "this bus is already on line " + earlier.line(), "give each its own number");
      }
    }
    List<Network.Machine> machines = new ArrayList<>();
    Map<Integer, Double> slackVoltages = new HashMap<>();
    for (CaseRow row : rows("gen")) {
      int bus = bus(row, "GEN_BUS");
      if (row.get("GEN_STATUS") > 0 && typeOf(bus) == SLACK_BUS) {
        slackVoltages.put(bus, row.positive("VG"));
      } else if (row.get("GEN_STATUS") > 0 && typeOf(bus) != ISOLATED_BUS) {
        machines.add(machine(row, bus));
      }
    }
    List<Network.Node> nodes =
        buses.keySet().stream()
            .filter(bus -> typeOf(bus) != ISOLATED_BUS)
            .map(bus -> node(bus, slackVoltages))
            .toList();
    List<Network.Branch> branches =
        rows("branch").stream().filter(this::inService).map(this::branch).toList();
    return new Network(base.at(0, 0) * KILO, nodes, branches, machines);
  }

  private Network.Node node(int bus, Map<Integer, Double> slackVoltages) {
    CaseRow row = Objects.requireNonNull(buses.get(bus));
    double guess = row.get("VM") > 0 ? row.get("VM") : 1;
    return new Network.Node(
        bus,
        slackVoltages.containsKey(bus),
        row.get("BASE_KV"),
        row.get("PD") * KILO,
        row.get("QD") * KILO,
        row.get("GS") * KILO,
        row.get("BS") * KILO,
        slackVoltages.getOrDefault(bus, guess),
        row.get("VA"));
  }

  private Network.Machine machine(CaseRow row, int bus) {
    double held = typeOf(bus) == LOAD_BUS ? 0 : row.positive("VG");
    return new Network.Machine(
        bus,
        row.get("PG") * KILO,
        row.get("QG") * KILO,
        held,
        limit(row, "QMIN"),
        limit(row, "QMAX"));
  }

  private static double limit(CaseRow row, String column) {
    double most = Network.Machine.UNLIMITED_KVAR;
    return Math.max(-most, Math.min(most, row.unbounded(column) * KILO));
  }

  private boolean inService(CaseRow branch) {
    return typeOf(bus(branch, "F_BUS")) != ISOLATED_BUS
        && typeOf(bus(branch, "T_BUS")) != ISOLATED_BUS
        && branch.whole("BR_STATUS", 0, 1) == 1;
  }

  private Network.Branch branch(CaseRow row) {
    if (row.get("BR_R") == 0 && row.get("BR_X") == 0) {
      throw row.error(
          "this branch has no impedance", "merge its two buses, or give it a small reactance");
    }
    if (bus(row, "F_BUS") == bus(row, "T_BUS")) {
      throw row.error("this branch joins a bus to itself", "mend one of its ends");
    }
    double rating = row.unbounded("RATE_A");
    return new Network.Branch(
        bus(row, "F_BUS"),
        bus(row, "T_BUS"),
        row.get("BR_R"),
        row.get("BR_X"),
        row.get("BR_B"),
        row.get("TAP") == 0 ? 1 : row.positive("TAP"),
        row.get("SHIFT"),
        Double.isFinite(rating) && rating > 0 ? rating * KILO : 0);
  }

  private int bus(CaseRow row, String column) {
    int number = row.whole(column, 0, Integer.MAX_VALUE);
    if (!buses.containsKey(number)) {
      throw row.error(
          column + " is " + number + ", and there is no such bus", "name a bus of the bus table");
    }
    return number;
  }

  private int typeOf(int bus) {
    return Objects.requireNonNull(buses.get(bus)).whole("BUS_TYPE", LOAD_BUS, ISOLATED_BUS);
  }

  private void tellWhatIsLeftOut(Consumer<Problem> problems) {
    long isolated = buses.keySet().stream().filter(bus -> typeOf(bus) == ISOLATED_BUS).count();
    if (isolated > 0) {
      problems.accept(
          Problem.warning(
              "isolated-buses",
              file
                  + ": buses of type 4 ("
                  + isolated
                  + " of them) are left out, with their loads and branches",
              "give them type 1 if they are in use"));
    }
    List<String> unused = fields.keySet().stream().filter(name -> !KNOWN.contains(name)).toList();
    if (!unused.isEmpty()) {
      problems.accept(
          Problem.warning(
              "unused-table",
              file + ": the power flow does not use " + String.join(", ", unused),
              "if these carry power, enter it as loads and generators"));
    }
  }

  private Matrix field(String name) {
    Matrix table = fields.get(name);
    if (table == null) {
      throw new BadInputException(
          "bad-case-file",
          file + " sets no numbers for mpc." + name,
          "give a MATPOWER case with baseMVA, bus, gen and branch");
    }
    return table;
  }

  private List<CaseRow> rows(String name) {
    Matrix table = field(name);
    return IntStream.range(0, table.height())
        .mapToObj(i -> new CaseRow(file, table.lines()[i], table.rows()[i]))
        .toList();
  }
}
