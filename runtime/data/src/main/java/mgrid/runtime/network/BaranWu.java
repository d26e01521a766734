package mgrid.runtime.network;

import java.util.ArrayList;
import java.util.List;

/**
 * The 33-bus feeder of Baran and Wu, "Network Reconfiguration in Distribution Systems for Loss
 * Reduction and Load Balancing", with its tie lines open. The substation is node 1.
 */
public final class BaranWu {
  private static final double KV = 12.66;
  private static final double BASE_KVA = 10_000;

  /** A line, and the load at its far end. */
  private record Section(
      int from, int to, double ohms, double reactiveOhms, double kw, double kvar) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section(1, 2, 0.0922, 0.0470, 100, 60),
          new Section(2, 3, 0.4930, 0.2511, 90, 40),
          new Section(3, 4, 0.3660, 0.1864, 120, 80),
          new Section(4, 5, 0.3811, 0.1941, 60, 30),
          new Section(5, 6, 0.8190, 0.7070, 60, 20),
          new Section(6, 7, 0.1872, 0.6188, 200, 100),
          new Section(7, 8, 0.7114, 0.2351, 200, 100),
          new Section(8, 9, 1.0300, 0.7400, 60, 20),
          new Section(9, 10, 1.0440, 0.7400, 60, 20),
          new Section(10, 11, 0.1966, 0.0650, 45, 30),
          new Section(11, 12, 0.3744, 0.1238, 60, 35),
          new Section(12, 13, 1.4680, 1.1550, 60, 35),
          new Section(13, 14, 0.5416, 0.7129, 120, 80),
          new Section(14, 15, 0.5910, 0.5260, 60, 10),
          new Section(15, 16, 0.7463, 0.5450, 60, 20),
          new Section(16, 17, 1.2890, 1.7210, 60, 20),
          new Section(17, 18, 0.7320, 0.5740, 90, 40),
          new Section(2, 19, 0.1640, 0.1565, 90, 40),
          new Section(19, 20, 1.5042, 1.3554, 90, 40),
          new Section(20, 21, 0.4095, 0.4784, 90, 40),
          new Section(21, 22, 0.7089, 0.9373, 90, 40),
          new Section(3, 23, 0.4512, 0.3083, 90, 50),
          new Section(23, 24, 0.8980, 0.7091, 420, 200),
          new Section(24, 25, 0.8960, 0.7011, 420, 200),
          new Section(6, 26, 0.2030, 0.1034, 60, 25),
          new Section(26, 27, 0.2842, 0.1447, 60, 25),
          new Section(27, 28, 1.0590, 0.9337, 60, 20),
          new Section(28, 29, 0.8042, 0.7006, 120, 70),
          new Section(29, 30, 0.5075, 0.2585, 200, 600),
          new Section(30, 31, 0.9744, 0.9630, 150, 70),
          new Section(31, 32, 0.3105, 0.3619, 210, 100),
          new Section(32, 33, 0.3410, 0.5302, 60, 40));

  private BaranWu() {}

  public static Network feeder() {
    double baseOhms = 1000 * KV * KV / BASE_KVA;
    List<Network.Node> nodes =
        new ArrayList<>(List.of(new Network.Node(1, true, KV, 0, 0, 0, 0, 1, 0)));
    List<Network.Branch> lines = new ArrayList<>();
    for (Section each : SECTIONS) {
      nodes.add(new Network.Node(each.to(), false, KV, each.kw(), each.kvar(), 0, 0, 1, 0));
      double resistance = each.ohms() / baseOhms;
      double reactance = each.reactiveOhms() / baseOhms;
      lines.add(new Network.Branch(each.from(), each.to(), resistance, reactance, 0, 1, 0, 0));
    }
    return new Network(BASE_KVA, nodes, lines, List.of());
  }
}
