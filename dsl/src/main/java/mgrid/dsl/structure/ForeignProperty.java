package mgrid.dsl.structure;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgrid.catalogue.Kind;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Between;
import mgrid.dsl.ast.NamePath;
import mgrid.dsl.ast.Sweep;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.syntax.Spans;

/** A property that is written as in HOMER or REopt. Its cure converts the value too. */
public final class ForeignProperty {
  private static final Pattern LITERAL =
      Pattern.compile("(\\d{0,15}\\.?\\d{1,15}) ?(%|[A-Za-z][\\w/]*|)");
  private static final String SHARE = "%";

  private final Assignment assignment;
  private final Translation translation;
  private final String value;

  /** What stands before the property's name, as "Bank." does in a scenario. */
  private final String owner;

  private ForeignProperty(Assignment assignment, Translation translation) {
    this.assignment = assignment;
    this.translation = translation;
    this.value = Spans.label(Spans.of(assignment.getValue()));
    this.owner = DottedName.of(targetOf(assignment)).prefix();
  }

  /** For a name that the kind does not have. */
  static Optional<ForeignProperty> byName(Assignment assignment, Kind kind) {
    return Translation.of(nameOf(assignment), kind)
        .map(found -> new ForeignProperty(assignment, found));
  }

  /** For a value whose unit shows that another property is meant. */
  public static Optional<ForeignProperty> byUnit(Assignment assignment, Kind kind) {
    Matcher literal = LITERAL.matcher(Spans.label(Spans.of(assignment.getValue())));
    return literal.matches()
        ? Translation.of(nameOf(assignment) + ":" + inDollars(literal.group(2)), kind)
            .map(found -> new ForeignProperty(assignment, found))
        : Optional.empty();
  }

  /** Gives an error this cure, in place of its own. */
  public Diagnostic cure(Diagnostic error) {
    if (translation.form().isEmpty()) {
      return error.withCure(translation.remark());
    }
    String why = translation.remark().isEmpty() ? "" : translation.remark() + "; ";
    Optional<String> written = translation.targets().stream().filter(this::isWritten).findFirst();
    if (written.isPresent()) {
      return error.withCure(why + "remove it, since " + written.get() + " is written too");
    }
    Optional<String> converted = converted();
    String blank = ("... " + translation.unit()).strip();
    String text =
        translation
            .form()
            .replace("@", owner)
            .replace("{rest}", converted.map(ForeignProperty::rest).orElse(blank))
            .replace("{}", converted.orElse(blank));
    if (translation.targets().isEmpty()) {
      return error.withCure(why + "remove it, and write " + text + " outside the braces");
    }
    Diagnostic cured = error.withCure(why + "write " + text);
    return converted.isPresent()
        ? cured.fixedBy("Change to " + text, Spans.of(assignment), text)
        : cured;
  }

  /** The value with its whole unit. It is empty where that would take a guess. */
  private Optional<String> converted() {
    Matcher literal = LITERAL.matcher(value);
    if (assignment.eContainer() instanceof Sweep) {
      return Optional.empty();
    }
    if (literal.matches()) {
      return withUnit(literal.group(1), literal.group(2));
    }
    if (!translation.unit().equals(SHARE) && !translation.unit().isEmpty()) {
      return Optional.empty();
    }
    if (translation.isRename() || assignment.getValue() instanceof NamePath) {
      return Optional.of(value);
    }
    boolean isDecision = assignment.getValue() instanceof Between || value.startsWith("one_of");
    return isDecision ? Optional.empty() : Optional.of("(" + value + ")");
  }

  private Optional<String> withUnit(String number, String unit) {
    String implied = translation.unit();
    if (unit.isEmpty()) {
      double bare = Double.parseDouble(number);
      return Optional.of(
          Wording.amount(implied.equals(SHARE) && bare <= 1 ? 100 * bare : bare, implied));
    }
    String start = inDollars(unit);
    if (implied.startsWith(start + "/")) {
      return Optional.of(number + " " + unit + implied.substring(start.length()));
    }
    return Units.parse(start)
        .filter(given -> given.dimension().equals(Unit.of(implied).dimension()))
        .map(given -> number + " " + unit);
  }

  private boolean isWritten(String property) {
    return assignment.eContainer() != null
        && assignment.eContainer().eContents().stream()
            .anyMatch(
                each ->
                    each instanceof Assignment other
                        && !other.equals(assignment)
                        && targetOf(other).equals(owner + property));
  }

  private static String rest(String share) {
    Matcher literal = LITERAL.matcher(share);
    return literal.matches() && literal.group(2).equals(SHARE)
        ? Wording.amount(100 - Double.parseDouble(literal.group(1)), SHARE)
        : "100 % - " + share;
  }

  /** The table writes every price in USD. */
  private static String inDollars(String unit) {
    String first = unit.replaceFirst("/.*", "");
    return Units.isCurrency(first) ? "USD" + unit.substring(first.length()) : unit;
  }

  private static String targetOf(Assignment assignment) {
    return String.join(".", Names.wordsOf(assignment.getTarget()));
  }

  private static String nameOf(Assignment assignment) {
    return DottedName.of(targetOf(assignment)).member();
  }
}
