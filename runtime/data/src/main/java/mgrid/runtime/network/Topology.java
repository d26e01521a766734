package mgrid.runtime.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;

/** How a network hangs together. Nodes and branches are known by their places in its lists. */
public final class Topology {
  private static final int ISLANDED_SHOWN = 8;

  private final Network network;
  private final Map<Integer, Integer> placeOfNumber = new HashMap<>();
  private final int[] from;
  private final int[] to;
  private final int[] outwards;
  private final int[] feeder;
  private final double[] heldVoltage;

  /** Refuses a network that has no slack, or a node that no slack reaches. */
  public Topology(Network network) {
    this.network = network;
    network.nodes().forEach(node -> placeOfNumber.put(node.number(), placeOfNumber.size()));
    from = network.branches().stream().mapToInt(branch -> placeOf(branch.from())).toArray();
    to = network.branches().stream().mapToInt(branch -> placeOf(branch.to())).toArray();
    feeder = new int[size()];
    outwards = walkFromSlacks();
    heldVoltage = new double[size()];
    for (Network.Machine machine : network.machines()) {
      if (machine.heldVoltage() > 0 && !isSlack(placeOf(machine.node()))) {
        heldVoltage[placeOf(machine.node())] = machine.heldVoltage();
      }
    }
  }

  public Network network() {
    return network;
  }

  /** The number of nodes. */
  public int size() {
    return network.nodes().size();
  }

  public boolean has(int number) {
    return placeOfNumber.containsKey(number);
  }

  public int placeOf(int number) {
    Integer place = placeOfNumber.get(number);
    if (place == null) {
      throw new BadInputException(
          "unknown-node", "the network has no node " + number, "name one of its nodes");
    }
    return place;
  }

  /** Whether the sweep can solve it: one path to each node, and no voltage held but a slack's. */
  public boolean isRadial() {
    long fed = IntStream.range(0, size()).filter(node -> !isSlack(node)).count();
    return from.length == fed && Arrays.stream(heldVoltage).allMatch(voltage -> voltage == 0);
  }

  boolean isSlack(int node) {
    return network.nodes().get(node).slack();
  }

  /** The voltage that generators hold at a node other than a slack; 0 where they hold none. */
  double heldVoltage(int node) {
    return heldVoltage[node];
  }

  int from(int branch) {
    return from[branch];
  }

  int to(int branch) {
    return to[branch];
  }

  /** The slacks, then every other node after the one that feeds it. */
  int[] outwards() {
    return outwards.clone();
  }

  /** The branch by which a node other than a slack is reached. */
  int feeder(int node) {
    return feeder[node];
  }

  int otherEnd(int branch, int node) {
    return from[branch] == node ? to[branch] : from[branch];
  }

  private int[] walkFromSlacks() {
    List<List<Integer>> branchesAt =
        Stream.<List<Integer>>generate(ArrayList::new).limit(size()).toList();
    for (int branch = 0; branch < from.length; branch++) {
      branchesAt.get(from[branch]).add(branch);
      branchesAt.get(to[branch]).add(branch);
    }
    List<Integer> found =
        new ArrayList<>(IntStream.range(0, size()).filter(this::isSlack).boxed().toList());
    if (found.isEmpty()) {
      throw new BadInputException(
          "no-slack",
          "the network has no slack node to balance it",
          "mark the substation: slack = true in a model, or type 3 with a generator in service in a case file");
    }
    BitSet reached = new BitSet();
    found.forEach(reached::set);
    for (int i = 0; i < found.size(); i++) {
      for (int branch : branchesAt.get(found.get(i))) {
        int next = otherEnd(branch, found.get(i));
        if (!reached.get(next)) {
          reached.set(next);
          feeder[next] = branch;
          found.add(next);
        }
      }
    }
    if (found.size() < size()) {
      throw islanded(reached);
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }

  private BadInputException islanded(BitSet reached) {
    int count = size() - reached.cardinality();
    String numbers =
        IntStream.range(0, size())
            .filter(node -> !reached.get(node))
            .limit(ISLANDED_SHOWN)
            .mapToObj(node -> String.valueOf(network.nodes().get(node).number()))
            .collect(Collectors.joining(", "));
    String more = count > ISLANDED_SHOWN ? " and " + (count - ISLANDED_SHOWN) + " more" : "";
    return new BadInputException(
        "islanded-node",
        "no branch in service joins "
            + (count == 1 ? "node " : "nodes ")
            + numbers
            + more
            + " to a slack",
        "add or close a branch, or remove what is cut off");
  }
}
