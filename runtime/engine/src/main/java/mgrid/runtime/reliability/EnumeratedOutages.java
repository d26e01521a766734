package mgrid.runtime.reliability;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;

/** Each likely combination of failed units is simulated, and weighted by its probability. */
final class EnumeratedOutages implements Outages {
  private static final double COARSE_LEFT_OUT = 1e-5;
  private static final int CLOSE_BANDS = 3;

  private final List<Part> failing;
  private final DesignValues values;
  private final double leftOut;

  EnumeratedOutages(Case model) {
    failing = model.allParts().filter(Reliability::canFail).toList();
    values = new DesignValues(model);
    leftOut = model.single(Reliability.KIND).settings().number(Reliability.LEFT_OUT);
  }

  @Override
  public UnitsInOrder units(Graph graph, Part part, Signal count, Signal availability) {
    int index = failing.indexOf(part);
    Signal inOrder = graph.input(lane -> lane.unitsInOrder()[index]);
    return new UnitsInOrder(inOrder, graph.one(), inOrder);
  }

  @Override
  public Iterator<Trial> trials(List<double[]> designs, Effort effort) {
    // An iterator over flatMap holds one design's states at a time.
    return IntStream.range(0, designs.size())
        .boxed()
        .flatMap(
            index ->
                states(designs.get(index), effort).stream()
                    .map(
                        state ->
                            new Trial(
                                index,
                                Lane.inState(designs.get(index), state.unitsInOrder()),
                                state.probability())))
        .iterator();
  }

  @Override
  public Lane typical(double[] design) {
    return Lane.inState(
        design, failing.stream().mapToDouble(part -> count(part, design)).toArray());
  }

  private List<OutageStates.State> states(double[] design, Effort effort) {
    boolean roughly = effort == Effort.COARSE || effort == Effort.CLOSE;
    List<List<Binomial.Level>> levels = new ArrayList<>();
    for (Part part : failing) {
      List<Binomial.Level> exact =
          Binomial.levels(count(part, design), values.of(part, Equipment.AVAILABILITY, design));
      boolean startsByTheUnit = part.kind().property(Generator.MIN_LOAD.name()).isPresent();
      levels.add(
          roughly && !startsByTheUnit
              ? Binomial.merged(exact, effort == Effort.COARSE ? 1 : CLOSE_BANDS)
              : exact);
    }
    return OutageStates.likely(levels, roughly ? Math.max(leftOut, COARSE_LEFT_OUT) : leftOut);
  }

  private int count(Part part, double[] design) {
    return (int) Math.round(values.of(part, Equipment.COUNT, design));
  }
}
