package mgrid.catalogue.model;

import java.util.Optional;

/**
 * The name of a property, a decision or a metric, cut at its last dot: {@code Town.Clinic.lpsp} is
 * the member {@code lpsp} of {@code Town.Clinic}.
 *
 * @param owner empty for a param, and for a metric of the whole system
 */
public record DottedName(Optional<String> owner, String member) {
  public static DottedName of(String name) {
    int dot = name.lastIndexOf('.');
    return new DottedName(
        dot < 0 ? Optional.empty() : Optional.of(name.substring(0, dot)), name.substring(dot + 1));
  }

  /** What stands before the member: the owner and a dot, or nothing. */
  public String prefix() {
    return owner.map(name -> name + ".").orElse("");
  }
}
