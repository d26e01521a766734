package mgrid.runtime.sizing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Decision;
import mgrid.catalogue.model.Domain;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Value;
import mgrid.runtime.linear.SizingProgram;

/**
 * The designs that differ from one only in some sizes. It reads a quantity's slopes from a few of
 * them. Those lie just inside the ranges, since a part of size 0 is absent and costs nothing.
 *
 * @param sizes their places among the case's decisions
 */
record SizeSpace(Case model, int[] sizes, double[] design) {
  /** Figures that differ by this share differ by rounding. */
  static final double ROUNDING = 1e-9;

  /** As a share of a range. */
  private static final double JUST_INSIDE = 1e-7;

  private static final double GOLDEN_RATIO = 0.618_033_988_749_895;

  /** The decisions that only sizes and settings of rules name. Those with steps come last. */
  static List<Integer> candidates(Case model) {
    Set<String> excluded = new HashSet<>();
    for (Part part : model.allParts().toList()) {
      for (Property property : part.kind().properties()) {
        if (!isSize(part, property, model)
            && Planning.treatment(part.kind(), property).orElse(null)
                != Planning.Treatment.FOR_RULES) {
          formula(part, property)
              .forEach(formula -> formula.names(Formula.Source.DECISION).forEach(excluded::add));
        }
      }
    }
    List<Decision> all = model.decisions();
    return IntStream.range(0, all.size())
        .boxed()
        .filter(i -> !excluded.contains(all.get(i).name()))
        .sorted(Comparator.comparing(i -> !(all.get(i).domain() instanceof Domain.Continuous)))
        .toList();
  }

  List<Domain> domains() {
    return Arrays.stream(sizes).mapToObj(i -> model.decisions().get(i).domain()).toList();
  }

  /** Whether each formula that gives a size is linear in these decisions. */
  boolean hasLinearFormulas() {
    return model
        .allParts()
        .allMatch(
            part ->
                part.kind().properties().stream()
                    .filter(property -> isSize(part, property, model))
                    .flatMap(property -> formula(part, property))
                    .allMatch(this::isLinear));
  }

  boolean isLinear(Formula formula) {
    return degree(formula) <= 1;
  }

  /** The whole design with these sizes. */
  double[] designWith(double[] values) {
    double[] whole = design.clone();
    for (int i = 0; i < sizes.length; i++) {
      whole[sizes[i]] = values[i];
    }
    return whole;
  }

  /** The design's own sizes. */
  double[] own() {
    return Arrays.stream(sizes).mapToDouble(i -> design[i]).toArray();
  }

  /** Where slopes are read from. */
  double[] origin() {
    return point(size -> 0.01);
  }

  /** The origin, with one size at the top of its range. */
  double[] along(int raised) {
    return point(size -> size == raised ? 1 : 0.01);
  }

  /** A point with no relation to those, at which a slope is checked. */
  double[] elsewhere() {
    return point(size -> 0.1 + 0.8 * (((size + 1) * GOLDEN_RATIO) % 1));
  }

  /** Every combination of the ends of some ranges; {@code inside} keeps just above the low ends. */
  Stream<double[]> corners(int[] varied, boolean inside) {
    return IntStream.range(0, 1 << varied.length)
        .mapToObj(
            corner ->
                point(
                    size -> {
                      int bit = Arrays.binarySearch(varied, size);
                      return bit >= 0 && (corner >> bit) % 2 == 1 ? 1 : inside ? JUST_INSIDE : 0;
                    }));
  }

  /** The slope of a quantity in a size, from its values at the origin and along that size. */
  double slope(int size, double atOrigin, double along) {
    return isClose(atOrigin, along) ? 0 : (along - atOrigin) / (along(size)[size] - origin()[size]);
  }

  /** A quantity of the whole design as a function of the sizes; empty where it is not linear. */
  Optional<SizingProgram.Affine> fit(ToDoubleFunction<double[]> quantity, boolean inside) {
    ToDoubleFunction<double[]> at = values -> quantity.applyAsDouble(designWith(values));
    double atOrigin = at.applyAsDouble(origin());
    double[] slopes =
        IntStream.range(0, sizes.length)
            .mapToDouble(size -> slope(size, atOrigin, at.applyAsDouble(along(size))))
            .toArray();
    double constant = atOrigin - new SizingProgram.Affine(0, slopes).at(origin());
    SizingProgram.Affine fit =
        new SizingProgram.Affine(
            Math.abs(constant) <= ROUNDING * Math.abs(atOrigin) ? 0 : constant, slopes);
    double scale = Math.max(Math.abs(fit.highest(domains())), Math.abs(fit.lowest(domains())));
    int[] varied = IntStream.range(0, sizes.length).filter(size -> slopes[size] != 0).toArray();
    boolean holds =
        Stream.concat(corners(varied, inside), Stream.of(elsewhere()))
            .allMatch(
                values -> Math.abs(at.applyAsDouble(values) - fit.at(values)) <= ROUNDING * scale);
    return Optional.of(fit).filter(any -> holds);
  }

  static boolean isClose(double one, double other) {
    return Math.abs(one - other) <= ROUNDING * Math.max(Math.abs(one), Math.abs(other));
  }

  static boolean areClose(double[] one, double[] other) {
    return one.length == other.length
        && IntStream.range(0, one.length).allMatch(i -> isClose(one[i], other[i]));
  }

  /** A grid of size 0 is absent, which lets a standby generator run and ends the grid's outages. */
  private static boolean isSize(Part part, Property property, Case model) {
    boolean absenceMatters =
        part.is(Grid.KIND)
            && model
                .allParts()
                .anyMatch(other -> Generator.isStandby(other) || other.settings().has(Load.SERVES));
    return !absenceMatters
        && Planning.treatment(part.kind(), property).orElse(null) == Planning.Treatment.SIZE;
  }

  private static Stream<Formula> formula(Part part, Property property) {
    return part
        .settings()
        .find(property, Value.Quantity.class)
        .map(Value.Quantity::formula)
        .stream();
  }

  private double[] point(IntToDoubleFunction shareOfRange) {
    List<Domain> domains = domains();
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            i ->
                domains.get(i).low()
                    + shareOfRange.applyAsDouble(i)
                        * (domains.get(i).high() - domains.get(i).low()))
        .toArray();
  }

  /** In the sizes: 0, 1, or more for all that is not linear. */
  private int degree(Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      int left = degree(operation.left());
      int right = degree(operation.right());
      return switch (operation.operator()) {
        case ADD, SUBTRACT, AVERAGE, IN_YEAR -> Math.max(left, right);
        case MULTIPLY -> left + right;
        case DIVIDE -> left + 2 * right;
        case POWER, MIN, MAX -> 2 * (left + right);
      };
    }
    return Arrays.stream(sizes)
            .anyMatch(i -> formula.equals(Formula.decision(model.decisions().get(i).name())))
        ? 1
        : 0;
  }
}
