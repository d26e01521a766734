package mgrid.runtime.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Orders nodes so that factorising their matrix fills few zeros: Tinney's second scheme. */
final class MinimumDegree {
  private record Waiting(int degree, int node) {}

  private MinimumDegree() {}

  /** Each node in turn that has the fewest neighbours, once those before it are eliminated. */
  static int[] order(int[][] neighbours) {
    List<Set<Integer>> graph = new ArrayList<>();
    TreeSet<Waiting> waiting =
        new TreeSet<>(Comparator.comparingInt(Waiting::degree).thenComparingInt(Waiting::node));
    for (int node = 0; node < neighbours.length; node++) {
      Set<Integer> around = new HashSet<>(Arrays.stream(neighbours[node]).boxed().toList());
      around.remove(node);
      graph.add(around);
      waiting.add(new Waiting(around.size(), node));
    }
    int[] order = new int[neighbours.length];
    for (int i = 0; i < order.length; i++) {
      Waiting next = waiting.first();
      waiting.remove(next);
      order[i] = next.node();
      for (int neighbour : graph.get(next.node())) {
        Set<Integer> around = graph.get(neighbour);
        waiting.remove(new Waiting(around.size(), neighbour));
        around.addAll(graph.get(next.node()));
        around.remove(neighbour);
        around.remove(next.node());
        waiting.add(new Waiting(around.size(), neighbour));
      }
    }
    return order;
  }
}
