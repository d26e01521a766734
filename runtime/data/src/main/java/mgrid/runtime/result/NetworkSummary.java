package mgrid.runtime.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The extremes that a design brings about on its network, in the run that its trace shows. */
public record NetworkSummary(String name, List<Node> nodes, List<Branch> branches) {

  /**
   * A node. Its voltages are in pu, and 0 where no power flow converged.
   *
   * @param demandKw nominal: before the load shape
   * @param plant the name of the plant that stands here
   */
  public record Node(
      int number,
      boolean slack,
      double demandKw,
      double lowestVoltage,
      double highestVoltage,
      Optional<String> plant) {}

  /**
   * A line or a transformer, between the numbers of two nodes.
   *
   * @param highestLoading a share of its rating, where it has one
   */
  public record Branch(int from, int to, double highestKva, OptionalDouble highestLoading) {}
}
