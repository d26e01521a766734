package mgrid.runtime.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;
import mgrid.runtime.linear.LinearProgram;
import mgrid.runtime.linear.SizingProgram;

/**
 * Cuts a year's programme into months, which together solve several times faster. The level of a
 * store between two months becomes one more size: one month must end at it or above, and the next
 * begins with it. To end above it is to throw energy away, so the least cost is no higher.
 */
final class Months {
  private static final int MOST_JOINTS = 36;

  /** Parts of the programme that nothing joins are gathered into about so many pieces. */
  private static final int PIECES = 16;

  private final SizingProgram problem;
  private final SizingProgram.Year year;
  private final LinearProgram whole;
  private final LinearProgram.Rows rows;
  private final int sizes;

  /** The columns that no design needs. They are left out, so they join nothing. */
  private final BitSet needless;

  /** The columns of the levels that another step begins with. */
  private final int[] joints;

  /** For each column, one that shares a row with it, down to the one that stands for its part. */
  private final int[] links;

  /** For each column, its place in its piece. */
  private final int[] places;

  private Months(SizingProgram problem) {
    this.problem = problem;
    year = problem.years().get(0);
    whole = year.base();
    rows = whole.rows();
    sizes = problem.domains().size();
    needless = NeedlessColumns.of(year, problem.domains());
    joints =
        IntStream.range(0, rows.columns().length)
            .filter(this::opens)
            .map(term -> rows.columns()[term])
            .distinct()
            .sorted()
            .toArray();
    links = IntStream.range(0, whole.costs().length).toArray();
    places = new int[links.length];
  }

  /** The same problem where there are several years, or where a total ties the months together. */
  static SizingProgram cut(SizingProgram problem) {
    return problem.years().size() == 1 ? new Months(problem).cut() : problem;
  }

  private SizingProgram cut() {
    int[] columnOfRow = IntStream.range(0, rows.constants().length).map(this::link).toArray();
    int[] pieceOfPart = gather(columnOfRow);
    int pieces = Arrays.stream(pieceOfPart).max().orElse(0) + 1;
    if (pieces < PIECES / 4
        || joints.length > MOST_JOINTS
        || IntStream.range(0, columnOfRow.length)
            .anyMatch(row -> columnOfRow[row] < 0 && needsAPiece(row))) {
      return problem;
    }
    int count = sizes + joints.length;
    List<Domain> domains = new ArrayList<>(problem.domains());
    List<SizingProgram.Affine> conditions =
        new ArrayList<>(problem.conditions().stream().map(each -> widened(each, count)).toList());
    for (int joint : joints) {
      int limit =
          IntStream.range(0, whole.limits().columns().length)
              .filter(i -> whole.limits().columns()[i] == joint)
              .findFirst()
              .orElseThrow();
      SizingProgram.Affine room = limit(limit, count);
      room.slopes()[domains.size()] = -1;
      conditions.add(room);
      domains.add(new Domain.Continuous(0, limit(limit, sizes).highest(problem.domains())));
    }
    int[] pieceOfColumn = new int[links.length];
    Arrays.setAll(pieceOfColumn, column -> needless.get(column) ? -1 : pieceOfPart[partOf(column)]);
    List<SizingProgram.Year> months =
        IntStream.range(0, pieces)
            .mapToObj(
                piece ->
                    new Piece(column -> pieceOfColumn[column] == piece)
                        .write(columnOfRow, piece == 0 ? whole.offset() : 0))
            .toList();
    List<SizingProgram.Purchase> purchases =
        problem.purchases().stream()
            .map(
                each ->
                    new SizingProgram.Purchase(
                        widened(each.cost(), count), each.size().map(size -> widened(size, count))))
            .toList();
    return new SizingProgram(
        domains,
        problem.start().map(start -> Arrays.copyOf(start, count)),
        purchases,
        conditions,
        months,
        problem.meanDemand(),
        joints.length);
  }

  /** Whether a term is a joint's level as a later step begins with it. */
  private boolean opens(int term) {
    return whole.joints().get(rows.columns()[term])
        && rows.factors()[term] > 0
        && !needless.get(rows.columns()[term]);
  }

  /** Makes one part of a row's columns, and gives one of them; -1 where none is left. */
  private int link(int row) {
    int first = -1;
    for (int term = rows.starts()[row]; term < rows.starts()[row + 1]; term++) {
      int column = rows.columns()[term];
      if (!needless.get(column) && !opens(term)) {
        first = first < 0 ? column : first;
        links[partOf(column)] = partOf(first);
      }
    }
    return first;
  }

  /** A row of needless columns alone holds as it is, since doing nothing is always possible. */
  private boolean needsAPiece(int row) {
    return IntStream.range(rows.starts()[row], rows.starts()[row + 1]).anyMatch(this::opens);
  }

  private int partOf(int column) {
    int part = column;
    while (links[part] != part) {
      links[part] = links[links[part]];
      part = links[part];
    }
    return part;
  }

  /** The piece of each part, by the column that stands for it. */
  private int[] gather(int[] columnOfRow) {
    Map<Integer, Integer> rowsOfPart = new LinkedHashMap<>();
    Arrays.stream(columnOfRow)
        .filter(column -> column >= 0)
        .forEach(column -> rowsOfPart.merge(partOf(column), 1, Integer::sum));
    int[] pieceOfPart = new int[links.length];
    int piece = 0;
    int filled = 0;
    for (Map.Entry<Integer, Integer> part : rowsOfPart.entrySet()) {
      if (filled * PIECES >= columnOfRow.length) {
        piece++;
        filled = 0;
      }
      pieceOfPart[part.getKey()] = piece;
      filled += part.getValue();
    }
    return pieceOfPart;
  }

  private SizingProgram.Affine limit(int limit, int count) {
    double[] slopes = new double[count];
    Arrays.setAll(slopes, size -> size < sizes ? year.limitSlopes()[size][limit] : 0);
    return new SizingProgram.Affine(whole.limits().values()[limit], slopes);
  }

  private static SizingProgram.Affine widened(SizingProgram.Affine quantity, int count) {
    return new SizingProgram.Affine(quantity.constant(), Arrays.copyOf(quantity.slopes(), count));
  }

  /**
   * Some of the columns, with their rows and limits. Each joint among them adds a row and a
   * shortfall.
   */
  private final class Piece {
    private final IntPredicate holds;
    private final int[] columns;
    private final int[] ending;
    private final IntStream.Builder starts = IntStream.builder().add(0);
    private final IntStream.Builder termColumns = IntStream.builder();
    private final DoubleStream.Builder factors = DoubleStream.builder();
    private int terms;

    Piece(IntPredicate holds) {
      this.holds = holds;
      columns = IntStream.range(0, links.length).filter(holds).toArray();
      IntStream.range(0, columns.length).forEach(place -> places[columns[place]] = place);
      ending = Arrays.stream(joints).filter(holds).toArray();
    }

    SizingProgram.Year write(int[] columnOfRow, double offset) {
      int[] own =
          IntStream.range(0, columnOfRow.length)
              .filter(row -> columnOfRow[row] >= 0 && holds.test(columnOfRow[row]))
              .toArray();
      int[] limits =
          IntStream.range(0, whole.limits().columns().length)
              .filter(limit -> holds.test(whole.limits().columns()[limit]))
              .toArray();
      int rowCount = own.length + ending.length;
      double[][] limitSlopes = new double[sizes + joints.length][];
      double[][] constantSlopes = new double[limitSlopes.length][];
      for (int size = 0; size < limitSlopes.length; size++) {
        limitSlopes[size] =
            size < sizes
                ? picked(year.limitSlopes()[size], limits, limits.length)
                : new double[limits.length];
        constantSlopes[size] =
            size < sizes
                ? picked(year.constantSlopes()[size], own, rowCount)
                : new double[rowCount];
      }
      writeRows(own, constantSlopes);
      BitSet forbidden = picked(whole.forbidden(), columns);
      forbidden.set(columns.length, columns.length + ending.length);
      LinearProgram program =
          new LinearProgram(
              picked(whole.costs(), columns, columns.length + ending.length),
              offset,
              new LinearProgram.Limits(
                  Arrays.stream(limits)
                      .map(limit -> places[whole.limits().columns()[limit]])
                      .toArray(),
                  picked(whole.limits().values(), limits, limits.length)),
              new LinearProgram.Rows(
                  starts.build().toArray(),
                  termColumns.build().toArray(),
                  factors.build().toArray(),
                  picked(rows.constants(), own, rowCount),
                  picked(rows.equations(), own),
                  picked(rows.requirements(), own)),
              forbidden,
              picked(whole.flows(), columns),
              new BitSet());
      return new SizingProgram.Year(program, limitSlopes, constantSlopes);
    }

    private void writeRows(int[] own, double[][] constantSlopes) {
      for (int row = 0; row < own.length; row++) {
        for (int term = rows.starts()[own[row]]; term < rows.starts()[own[row] + 1]; term++) {
          int column = rows.columns()[term];
          if (opens(term)) {
            constantSlopes[sizes + Arrays.binarySearch(joints, column)][row] = rows.factors()[term];
          } else if (!needless.get(column)) {
            add(places[column], rows.factors()[term]);
          }
        }
        starts.add(terms);
      }
      for (int i = 0; i < ending.length; i++) {
        add(places[ending[i]], 1);
        add(columns.length + i, 1);
        starts.add(terms);
        constantSlopes[sizes + Arrays.binarySearch(joints, ending[i])][own.length + i] = -1;
      }
    }

    private void add(int column, double factor) {
      termColumns.add(column);
      factors.add(factor);
      terms++;
    }
  }

  private static double[] picked(double[] values, int[] places, int length) {
    return Arrays.copyOf(
        Arrays.stream(places).mapToDouble(place -> values[place]).toArray(), length);
  }

  private static BitSet picked(BitSet flags, int[] places) {
    BitSet picked = new BitSet();
    IntStream.range(0, places.length).filter(i -> flags.get(places[i])).forEach(picked::set);
    return picked;
  }
}
