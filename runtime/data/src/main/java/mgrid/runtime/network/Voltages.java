package mgrid.runtime.network;

/** The voltage of each node. Solvers change it in place. */
record Voltages(double[] magnitude, double[] angle) {

  /** The network's own first guess, with the voltages that are held. */
  static Voltages start(Topology topology) {
    Voltages start = new Voltages(new double[topology.size()], new double[topology.size()]);
    for (int i = 0; i < topology.size(); i++) {
      Network.Node node = topology.network().nodes().get(i);
      start.magnitude[i] = topology.heldVoltage(i) > 0 ? topology.heldVoltage(i) : node.voltage();
      start.angle[i] = Math.toRadians(node.angleDeg());
    }
    return start;
  }

  Voltages copy() {
    return new Voltages(magnitude.clone(), angle.clone());
  }
}
