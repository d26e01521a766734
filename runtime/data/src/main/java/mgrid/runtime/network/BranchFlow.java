package mgrid.runtime.network;

/** The power that enters a branch at each end. The two add up to what it loses. */
record BranchFlow(double fromActive, double fromReactive, double toActive, double toReactive) {

  static BranchFlow of(Topology topology, int index, Voltages voltages) {
    Network.Branch branch = topology.network().branches().get(index);
    int from = topology.from(index);
    int to = topology.to(index);
    // The pi section's sending voltage, seen from a receiving voltage at angle 0.
    double sending = voltages.magnitude()[from] / branch.tap();
    double receiving = voltages.magnitude()[to];
    double lead = voltages.angle()[from] - voltages.angle()[to] - Math.toRadians(branch.shiftDeg());
    double real = sending * Math.cos(lead);
    double imaginary = sending * Math.sin(lead);

    double r = branch.resistance();
    double x = branch.reactance();
    double inPhase = ((real - receiving) * r + imaginary * x) / (r * r + x * x);
    double leading = (imaginary * r - (real - receiving) * x) / (r * r + x * x);
    return new BranchFlow(
        real * inPhase + imaginary * leading,
        imaginary * inPhase - real * leading - sending * sending * branch.charging() / 2,
        -receiving * inPhase,
        receiving * leading - receiving * receiving * branch.charging() / 2);
  }

  double loss() {
    return fromActive + toActive;
  }

  /** At the end that carries more. */
  double apparent() {
    return Math.sqrt(
        Math.max(
            fromActive * fromActive + fromReactive * fromReactive,
            toActive * toActive + toReactive * toReactive));
  }
}
