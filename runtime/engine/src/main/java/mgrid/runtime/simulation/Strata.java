package mgrid.runtime.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The outages of an islanding, grouped by which of some probing designs survive them. A few from
 * each group give those designs their exact survival, and the designs between them nearly theirs.
 *
 * @param groups for each of all the outages
 * @param hardness for each, its unmet energy, added up over the probes
 */
record Strata(Selection all, int[] groups, double[] hardness) {
  /** Shared equally among the groups. */
  private static final int SELECTED = 384;

  private static final int LEAST_OF_A_GROUP = 3;

  /** These are always taken, as they decide the worst outage. */
  private static final int HARDEST = 12;

  static Strata of(Selection all) {
    return new Strata(all, new int[all.size()], new double[all.size()]);
  }

  /** Splits each group by one more probe, given its unmet energy in each outage. */
  Strata splitBy(double[] unmet) {
    Strata split = new Strata(all, new int[groups.length], hardness.clone());
    int[] renamed = new int[2 * (Arrays.stream(groups).max().orElseThrow() + 1)];
    Arrays.fill(renamed, -1);
    int count = 0;
    for (int i = 0; i < groups.length; i++) {
      int half = 2 * groups[i] + (unmet[i] > 0 ? 1 : 0);
      if (renamed[half] < 0) {
        renamed[half] = count++;
      }
      split.groups[i] = renamed[half];
      split.hardness[i] += unmet[i];
    }
    return split;
  }

  Selection selection() {
    List<Integer> hardestFirst =
        IntStream.range(0, groups.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -hardness[i]))
            .toList();
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int rank = 0; rank < hardestFirst.size(); rank++) {
      int place = hardestFirst.get(rank);
      members
          .computeIfAbsent(rank < HARDEST ? -1 : groups[place], group -> new ArrayList<>())
          .add(place);
    }
    int each = Math.max(LEAST_OF_A_GROUP, SELECTED / members.size());
    List<Selection> parts = new ArrayList<>();
    members.forEach(
        (group, places) ->
            parts.add(
                all.at(places.stream().mapToInt(i -> i).toArray())
                    .thinnedTo(group < 0 ? HARDEST : each)));
    return Selection.joined(parts);
  }
}
