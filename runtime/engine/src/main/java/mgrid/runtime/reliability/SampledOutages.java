package mgrid.runtime.reliability;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Reliability;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.BadInputException;
import mgrid.catalogue.problem.Problem;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.time.TimeGrid;

/** Sequential Monte Carlo. A sample's number alone sets its history, so every design meets it. */
final class SampledOutages implements Outages {
  private static final int COARSE_SAMPLES = 16;

  private final DesignValues values;
  private final TimeGrid time;
  private final int samples;
  private final RandomStreams streams;

  SampledOutages(Case model, TimeGrid time) {
    this.values = new DesignValues(model);
    this.time = time;
    this.samples = (int) model.single(Reliability.KIND).settings().number(Reliability.SAMPLES);
    this.streams = RandomStreams.of(model);
  }

  @Override
  public UnitsInOrder units(Graph graph, Part part, Signal count, Signal availability) {
    double repairSteps = part.settings().number(Equipment.REPAIR_TIME) / time.stepHours();
    Signal inOrder =
        graph.process(
            lanes ->
                new RepairHistory(
                    lanes,
                    counts(part, lanes),
                    values.of(part, Equipment.AVAILABILITY, lanes),
                    repairSteps,
                    streams.branch("outages of " + part.name())));
    return new UnitsInOrder(inOrder, graph.one(), count);
  }

  /** Sample by sample, so that neighbouring lanes share a history. */
  @Override
  public Iterator<Trial> trials(List<double[]> designs, Effort effort) {
    int first = effort == Effort.FRESH ? samples : 0;
    int count = effort == Effort.COARSE ? Math.min(samples, COARSE_SAMPLES) : samples;
    return LongStream.range(0, (long) count * designs.size())
        .mapToObj(
            trial -> {
              int design = (int) (trial % designs.size());
              int sample = first + (int) (trial / designs.size());
              return new Trial(design, Lane.of(designs.get(design), sample), 1);
            })
        .iterator();
  }

  private double[] counts(Part part, List<Lane> lanes) {
    double[] counts = values.of(part, Equipment.COUNT, lanes);
    if (Arrays.stream(counts).anyMatch(count -> count > Reliability.MAX_SAMPLED_UNITS)) {
      throw new BadInputException(
          Problem.error(
                  "too-many-units",
                  "sampling follows at most " + Reliability.MAX_SAMPLED_UNITS + " units of a part",
                  "declare fewer and larger units")
              .at(part.name(), Equipment.COUNT.name()));
    }
    return counts;
  }
}
