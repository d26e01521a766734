package mgrid.runtime.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.runtime.economics.Ledger;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Lane;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.kernel.SignalValues;
import org.jspecify.annotations.Nullable;

/**
 * The least-cost schedule of each design and year, as signals. Each is solved from scratch when a
 * run first asks for it, so it depends neither on the search nor on the threads.
 */
public final class Schedules {
  /** What a scheduled quantity is to its part. */
  public enum Role {
    OUTPUT,
    INTAKE,
    SHED,
    /** As a share of the capacity, at the end of the step. */
    LEVEL
  }

  record Channel(String part, Role role) {}

  /** What is forbidden costs this many times the dearest thing that is allowed. */
  private static final double FORBIDDING = 1e3;

  /** How often a schedule is solved, where costs depend on it. */
  private static final int MOST_PASSES = 6;

  /** A schedule stands once its own prices add less than this share to its cost. */
  private static final double SETTLED = 1e-4;

  /** A flow of less than this is the solver's rounding. */
  private static final double NOISE = 1e-9;

  /** Beyond those of one design's years. */
  private static final int SPARE_SCHEDULES = 8;

  private final Graph graph;
  private final Case model;
  private final Map<List<Double>, Schedule> latest = new LinkedHashMap<>();
  private @Nullable Formulation formulation;

  public Schedules(Graph graph, Case model) {
    this.graph = graph;
    this.model = model;
  }

  /** Called once, before any run. */
  public void solveFor(Formulation plan) {
    formulation = plan;
  }

  /** The scheduled value in each step; 0 where the part has no such role. */
  public Signal of(Part part, Role role) {
    Channel channel = new Channel(part.name(), role);
    if (!plan().scheduled.containsKey(channel)) {
      return graph.zero();
    }
    return graph.feed(
        lanes -> {
          double[][] byLane =
              lanes.stream().map(lane -> schedule(lane).of(channel)).toArray(double[][]::new);
          return (step, values) -> Arrays.setAll(values, lane -> byLane[lane][step]);
        });
  }

  /** The share of its capacity at which a store is scheduled to end. */
  public Signal finalLevel(Part store) {
    return graph.input(
        lane -> {
          double[] levels = schedule(lane).of(new Channel(store.name(), Role.LEVEL));
          return levels[levels.length - 1];
        });
  }

  private Formulation plan() {
    return Objects.requireNonNull(formulation, "nothing has been formulated");
  }

  private synchronized Schedule schedule(Lane lane) {
    List<Double> key =
        Stream.of(lane.design(), new double[] {lane.year().number()}, lane.year().health())
            .flatMapToDouble(Arrays::stream)
            .boxed()
            .toList();
    Schedule schedule = Objects.requireNonNullElseGet(latest.remove(key), () -> new Schedule(lane));
    latest.put(key, schedule);
    if (latest.size() > (Years.differ(model) ? Project.years(model) : 1) + SPARE_SCHEDULES) {
      latest.remove(latest.keySet().iterator().next());
    }
    return schedule;
  }

  /** Of one design in one year. */
  private final class Schedule {
    private final double[] design;
    private final PlannedYear year;
    private final Map<Channel, double[]> channels = new HashMap<>();

    Schedule(Lane lane) {
      design = lane.design().clone();
      year = PlannedYear.of(lane.year(), model);
    }

    synchronized double[] of(Channel channel) {
      if (channels.isEmpty()) {
        SignalValues values = plan().valuesOf(design, year.year(), Map.of());
        double[] solution = solve(values);
        plan()
            .scheduled
            .forEach((each, quantity) -> channels.put(each, read(quantity, solution, values)));
      }
      return Objects.requireNonNull(channels.get(channel));
    }

    /** Prices each solution by its own flows, and solves again at those prices. The best stays. */
    private double[] solve(SignalValues values) {
      LinearProgram first = plan().of(values, year);
      double forbidding = FORBIDDING * first.highestCost();
      UnaryOperator<LinearProgram> toFollow =
          program -> program.withMargins().breakingTies().forbidding(forbidding);
      try (Planner.Solver solver = Planner.load().solver()) {
        LinearProgram program = toFollow.apply(first);
        double[] solution = solver.solve(program);
        double[] best = solution;
        double least = Double.POSITIVE_INFINITY;
        Map<Signal, double[]> earlier = new HashMap<>();
        for (int pass = 1; !plan().remembered.isEmpty(); pass++) {
          remember(solution, values, earlier);
          double expected = program.costOf(solution, forbidding);
          program = toFollow.apply(plan().of(plan().valuesOf(design, year.year(), earlier), year));
          double cost = program.costOf(solution, forbidding);
          if (cost < least) {
            least = cost;
            best = solution;
          }
          if (pass == MOST_PASSES || Math.abs(cost - expected) <= SETTLED * Math.abs(cost)) {
            break;
          }
          solution = solver.solve(program);
        }
        return best;
      }
    }

    private void remember(double[] solution, SignalValues values, Map<Signal, double[]> earlier) {
      plan()
          .remembered
          .forEach(
              (signal, flow) -> {
                double[] now = read(flow, solution, values);
                double[] kept = earlier.computeIfAbsent(signal, first -> new double[now.length]);
                Arrays.setAll(
                    kept, step -> now[step] > Ledger.NEGLIGIBLE_KW ? now[step] : kept[step]);
              });
    }

    private double[] read(Linear quantity, double[] solution, SignalValues values) {
      return Arrays.stream(quantity.in(solution, values, plan().time().steps()))
          .map(value -> value < NOISE ? 0 : value)
          .toArray();
    }
  }
}
