package mgrid.runtime.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How much a case's answer depends on its inputs, its requirements and its sizes.
 *
 * @param goal its value for the case's own design
 * @param tornado the inputs that matter, the widest swing first
 * @param tolerance the share of the goal that the size ranges keep within
 */
public record Sensitivity(
    double goal,
    List<Swing> tornado,
    List<RequirementCost> requirementCosts,
    double tolerance,
    List<SizeRange> sizeRanges) {

  /**
   * One input, lowered and raised with the design held fixed.
   *
   * @param change each way, as a share of the input
   * @param inPoints whether the change is added to a rate instead, as 6 % becomes 4 % and 8 %
   */
  public record Swing(String input, double change, boolean inPoints, Varied lower, Varied higher) {}

  /**
   * The design under a changed input.
   *
   * @param goal absent where it is not finite
   * @param missed the requirements that the design then does not meet
   */
  public record Varied(Optional<Double> goal, List<String> missed) {}

  /**
   * The best design under another limit of one requirement.
   *
   * @param limit as the model has it, in {@code unit}
   * @param goal absent where no design meets the new limit; {@code design} is then empty
   */
  public record RequirementCost(
      String requirement,
      double limit,
      double newLimit,
      String unit,
      boolean tighter,
      Optional<Double> goal,
      Map<String, Double> design) {}

  /**
   * The least and the most of a size among the feasible designs that are nearly as good as the
   * best.
   *
   * @param lowDesign the design that has the least; and so for the most
   */
  public record SizeRange(
      String size,
      double low,
      double high,
      Map<String, Double> lowDesign,
      Map<String, Double> highDesign) {}
}
