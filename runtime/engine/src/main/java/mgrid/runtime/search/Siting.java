package mgrid.runtime.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a search may know of decisions that place plants on a network. Decisions are known by their
 * places in a design, and nodes by their numbers.
 *
 * @param plants those whose node is a decision
 * @param units of every decision; empty for one that has none
 * @param firstGuesses each has a node for each plant
 */
public record Siting(
    List<Plant> plants,
    Map<Integer, Node> nodes,
    List<String> units,
    List<List<Integer>> firstGuesses) {
  public static final Siting NONE = new Siting(List.of(), Map.of(), List.of(), List.of());

  /**
   * The decisions of one plant.
   *
   * @param own all that concern it alone, its node too; like plants list theirs in the same order
   * @param sizes those of them that say how large its parts are
   * @param family the same for plants that can change places without changing any score
   * @param carriesLoad whether it must supply the load of its node
   */
  public record Plant(
      int node, List<Integer> own, List<Integer> sizes, int family, boolean carriesLoad) {}

  /** A node, with those that one branch joins it to. */
  public record Node(double loadKw, List<Integer> neighbours) {}

  /** The same design, with like plants in the order of their nodes. */
  double[] arranged(double[] position) {
    double[] arranged = position;
    for (int i = 0; i < plants.size(); i++) {
      for (int j = i + 1; j < plants.size(); j++) {
        Plant first = plants.get(i);
        Plant second = plants.get(j);
        if (first.family() == second.family() && arranged[first.node()] > arranged[second.node()]) {
          double[] before = arranged;
          arranged = before.clone();
          for (int k = 0; k < first.own().size(); k++) {
            arranged[first.own().get(k)] = before[second.own().get(k)];
            arranged[second.own().get(k)] = before[first.own().get(k)];
          }
        }
      }
    }
    return arranged;
  }

  /** The node of each plant. */
  List<Integer> nodesOf(double[] design) {
    return plants.stream().map(plant -> (int) design[plant.node()]).toList();
  }

  boolean isNode(int decision) {
    return plants.stream().anyMatch(plant -> plant.node() == decision);
  }

  /** Whether a part of one decision can be handed to another. */
  boolean shareAUnit(int one, int other) {
    return one != other && !units.get(one).isEmpty() && units.get(one).equals(units.get(other));
  }

  Node node(int number) {
    return Objects.requireNonNull(nodes.get(number));
  }
}
