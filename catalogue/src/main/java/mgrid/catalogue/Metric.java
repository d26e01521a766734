package mgrid.catalogue;

import java.util.List;
import java.util.function.BiPredicate;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.unit.Unit;

/**
 * A figure of a simulated design. It has one name in the language and in the result.
 *
 * @param unitRule its unit for a part, given all the parts of the case: fuel is counted in the unit
 *     that it is priced in
 * @param scale how a plain number of it reads
 * @param presence whether a part of a case has it; the system's metrics ask the project
 * @param label what a report calls it, such as "Net present cost"
 */
public record Metric(
    String name,
    Unit unit,
    String meaning,
    UnitRule unitRule,
    Scale scale,
    BiPredicate<Part, Case> presence,
    String label) {

  /** A metric whose name is its label. */
  public Metric(
      String name,
      Unit unit,
      String meaning,
      UnitRule unitRule,
      Scale scale,
      BiPredicate<Part, Case> presence) {
    this(name, unit, meaning, unitRule, scale, presence, Labels.of(name));
  }

  /** A metric that every part of its kind has. */
  public Metric(String name, Unit unit, String meaning, UnitRule unitRule, Scale scale) {
    this(name, unit, meaning, unitRule, scale, (part, model) -> true);
  }

  /** A share runs from 0 to 1. A ratio is shown in per cent too, but may pass 100 %. */
  public enum Scale {
    AMOUNT,
    SHARE,
    RATIO
  }

  /** Finds the unit of a metric whose unit depends on the model. */
  @FunctionalInterface
  public interface UnitRule {
    Unit unitFor(Part part, List<Part> parts);
  }

  public static Metric of(String name, String unit, String meaning) {
    Unit parsed = Unit.of(unit);
    return new Metric(name, parsed, meaning, (part, parts) -> parsed, Scale.AMOUNT);
  }

  public static Metric ofShare(String name, String meaning) {
    return new Metric(name, Unit.NONE, meaning, (part, parts) -> Unit.NONE, Scale.SHARE);
  }

  public static Metric ofRatio(String name, String meaning) {
    return new Metric(name, Unit.NONE, meaning, (part, parts) -> Unit.NONE, Scale.RATIO);
  }

  /** Whether it is best shown in per cent. */
  public boolean share() {
    return scale != Scale.AMOUNT;
  }

  public Metric withUnitRule(UnitRule rule) {
    return new Metric(name, unit, meaning, rule, scale, presence, label);
  }

  public Metric onlyWhere(BiPredicate<Part, Case> present) {
    return new Metric(name, unit, meaning, unitRule, scale, present, label);
  }

  public Metric labelled(String words) {
    return new Metric(name, unit, meaning, unitRule, scale, presence, words);
  }

  public boolean existsFor(Part part, Case model) {
    return presence.test(part, model);
  }

  /** The name of this metric of a part, as in {@code Genset.output}. */
  public String of(Part part) {
    return part.name() + "." + name;
  }
}
