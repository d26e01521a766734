package mgrid.runtime.network;

/**
 * What each node draws from the network: its load less its generation. The reactive power of
 * generators that hold a voltage is not counted, as it is a result.
 */
record Draw(double[] active, double[] reactive) {

  /** The network's own loads and generators. */
  static Draw nominal(Topology topology) {
    Network network = topology.network();
    double[] active =
        network.nodes().stream().mapToDouble(node -> node.demandKw() / network.baseKva()).toArray();
    double[] reactive =
        network.nodes().stream()
            .mapToDouble(node -> node.demandKvar() / network.baseKva())
            .toArray();
    for (Network.Machine machine : network.machines()) {
      int node = topology.placeOf(machine.node());
      active[node] -= machine.outputKw() / network.baseKva();
      reactive[node] -= machine.heldVoltage() > 0 ? 0 : machine.outputKvar() / network.baseKva();
    }
    return new Draw(active, reactive);
  }
}
