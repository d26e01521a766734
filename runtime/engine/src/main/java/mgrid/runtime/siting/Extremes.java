package mgrid.runtime.siting;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import mgrid.runtime.network.LaneFlow;
import mgrid.runtime.network.Network;
import mgrid.runtime.result.NetworkSummary;

/** The extremes of each node's voltage and each branch's power, over the steps that converged. */
final class Extremes {
  private final Network network;
  private final List<DoubleSummaryStatistics> voltages;
  private final double[] highestKva;

  Extremes(Network network) {
    this.network = network;
    voltages = Stream.generate(DoubleSummaryStatistics::new).limit(network.nodes().size()).toList();
    highestKva = new double[network.branches().size()];
  }

  /** Takes in the solution of a batch of one. */
  void add(LaneFlow flow) {
    if (!flow.converged[0]) {
      return;
    }
    for (int node = 0; node < voltages.size(); node++) {
      voltages.get(node).accept(Math.sqrt(flow.squaredVoltage[node][0]));
    }
    double[] power = new double[1];
    for (int branch = 0; branch < highestKva.length; branch++) {
      flow.apparentPower(branch, power);
      highestKva[branch] = Math.max(highestKva[branch], power[0] * network.baseKva());
    }
  }

  /** The plants' names are by the places of their nodes. */
  NetworkSummary summary(String name, Map<Integer, String> plants) {
    List<NetworkSummary.Node> nodes = new ArrayList<>();
    for (Network.Node node : network.nodes()) {
      DoubleSummaryStatistics seen = voltages.get(nodes.size());
      boolean any = seen.getCount() > 0;
      nodes.add(
          new NetworkSummary.Node(
              node.number(),
              node.slack(),
              node.demandKw(),
              any ? seen.getMin() : 0,
              any ? seen.getMax() : 0,
              Optional.ofNullable(plants.get(nodes.size()))));
    }
    List<NetworkSummary.Branch> branches = new ArrayList<>();
    for (Network.Branch branch : network.branches()) {
      double kva = highestKva[branches.size()];
      OptionalDouble loading =
          branch.ratingKva() > 0
              ? OptionalDouble.of(kva / branch.ratingKva())
              : OptionalDouble.empty();
      branches.add(new NetworkSummary.Branch(branch.from(), branch.to(), kva, loading));
    }
    return new NetworkSummary(name, nodes, branches);
  }
}
