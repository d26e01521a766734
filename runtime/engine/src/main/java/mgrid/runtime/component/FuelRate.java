package mgrid.runtime.component;

import java.util.ArrayList;
import java.util.List;
import mgrid.catalogue.kind.FuelCurve;
import mgrid.catalogue.kind.Generator;
import mgrid.runtime.kernel.Graph;
import mgrid.runtime.kernel.Signal;

/**
 * A generator's fuel in m3 or kg per hour: a straight line, or the straight pieces between the
 * points of a data sheet.
 */
final class FuelRate {
  /** Stands for a slope of 0, in m3 or kg per kWh, where a stock of fuel is divided by it. */
  private static final double LEAST_SLOPE = 1e-30;

  /**
   * A stretch that begins at a load, as a share of the running rating, and ends where the next
   * begins.
   */
  private record Piece(double from, Signal slope) {}

  private final Graph graph;
  private final Signal unitRating;
  private final List<FuelCurve.Point> points;
  private final List<Piece> pieces = new ArrayList<>();

  /** At no load, for each kW of running rating. */
  private final Signal idle;

  /** The line that units are compared by. It meets a curve at its first point and at full load. */
  private final Signal intercept;

  private final Signal slope;

  FuelRate(PartScope scope) {
    graph = scope.graph();
    unitRating = Commitment.unitRating(scope);
    points = FuelCurve.points(scope.part());
    if (points.isEmpty()) {
      intercept = scope.inBaseUnits(Generator.FUEL_INTERCEPT);
      slope = scope.has(Generator.FUEL) ? scope.inBaseUnits(Generator.FUEL_SLOPE) : graph.zero();
      idle = intercept;
      pieces.add(new Piece(0, slope));
    } else {
      FuelCurve.Point full = points.get(points.size() - 1);
      FuelCurve.Point origin = points.get(0).idleOnLineTo(full);
      intercept = graph.constant(origin.fuel());
      slope = graph.constant(origin.slopeTo(full));
      FuelCurve.Point from = points.get(0).idleOnLineTo(points.get(1));
      idle = graph.constant(from.fuel());
      for (FuelCurve.Point to : points.stream().filter(point -> point.load() > 0).toList()) {
        pieces.add(new Piece(from.load(), graph.constant(from.slopeTo(to))));
        from = to;
      }
    }
  }

  /** Whether each kWh takes the same fuel at any load. */
  boolean isProportional() {
    return points.isEmpty() && idle.is(0);
  }

  /** On the straight line: the fuel of one unit at no load. */
  Signal idlePerUnit() {
    return intercept.times(unitRating);
  }

  /** On the straight line: the fuel for each more kWh. */
  Signal slope() {
    return slope;
  }

  Signal steepestSlope() {
    return pieces.stream().map(Piece::slope).reduce(Signal::max).orElseThrow();
  }

  /** Per kWh, at the load where that is least. */
  Signal leastPerKwh() {
    return points.stream()
        .filter(point -> point.load() > 0)
        .map(point -> graph.constant(point.fuel() / point.load()))
        .reduce(Signal::min)
        .orElse(slope.plus(intercept));
  }

  /** Of some units that share an output. */
  Signal ofUnits(Signal units, Signal output) {
    return units.times(idle.times(unitRating)).plus(aboveIdle(units.times(unitRating), output));
  }

  /** The same, by the rating that is running. */
  Signal ofRating(Signal rating, Signal output) {
    return rating.times(idle).plus(aboveIdle(rating, output));
  }

  /** The output of some units that burns a flow of fuel. It may be past their rating. */
  Signal outputFrom(Signal units, Signal fuel) {
    Signal left = fuel.minus(units.times(idle.times(unitRating))).positivePart();
    Signal output = graph.zero();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Signal reach = left.dividedBy(piece.slope().max(graph.constant(LEAST_SLOPE)));
      if (i + 1 < pieces.size()) {
        reach = reach.min(units.times(unitRating).times(pieces.get(i + 1).from() - piece.from()));
        left = left.minus(reach.times(piece.slope())).positivePart();
      }
      output = output.plus(reach);
    }
    return output;
  }

  private Signal aboveIdle(Signal rating, Signal output) {
    Signal fuel = output.times(pieces.get(0).slope());
    for (int i = 1; i < pieces.size(); i++) {
      Signal bend = pieces.get(i).slope().minus(pieces.get(i - 1).slope());
      fuel = fuel.plus(output.minus(rating.times(pieces.get(i).from())).positivePart().times(bend));
    }
    return fuel;
  }
}
