package mgrid.catalogue.problem;

import java.util.Optional;

/**
 * Something a user should be told.
 *
 * @param code stable, in lower case with hyphens, such as {@code wrong-unit}
 * @param cause what is wrong, with the data file and its line where there is one
 * @param cure what to do about it; empty for a note that needs no action
 * @param place where in the model, when the finder knows
 */
public record Problem(
    Severity severity, String code, String cause, String cure, Optional<Place> place) {

  /**
   * A declaration of a model, or one of its properties.
   *
   * @param part its qualified name, or the kind's word for a declaration that has no name
   */
  public record Place(String part, Optional<String> property) {}

  public static Problem error(String code, String cause, String cure) {
    return new Problem(Severity.ERROR, code, cause, cure, Optional.empty());
  }

  public static Problem warning(String code, String cause, String cure) {
    return new Problem(Severity.WARNING, code, cause, cure, Optional.empty());
  }

  public static Problem note(String code, String cause) {
    return new Problem(Severity.NOTE, code, cause, "", Optional.empty());
  }

  public Problem at(String part) {
    return at(new Place(part, Optional.empty()));
  }

  public Problem at(String part, String property) {
    return at(new Place(part, Optional.of(property)));
  }

  private Problem at(Place where) {
    return new Problem(severity, code, cause, cure, Optional.of(where));
  }

  public Problem withCause(String other) {
    return new Problem(severity, code, other, cure, place);
  }

  public Problem withCure(String other) {
    return new Problem(severity, code, cause, other, place);
  }

  /** The cause, then the cure. */
  public String message() {
    return cure.isEmpty() ? cause : cause + "; " + cure;
  }
}
