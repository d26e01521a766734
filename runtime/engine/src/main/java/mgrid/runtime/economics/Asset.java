package mgrid.runtime.economics;

/**
 * What a piece of equipment costs to own, all its units together.
 *
 * @param salvageBase its salvage value when it is as new
 * @param life in years, not rounded; infinite for what never wears out
 */
public record Asset(double capital, double replacement, double salvageBase, double life) {
  public static final Asset NONE = new Asset(0, 0, 0, Double.POSITIVE_INFINITY);
}
