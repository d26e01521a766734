package mgrid.runtime.result;

import java.util.List;
import java.util.Optional;

/**
 * Why a case's design is the best. In the JSON result, these are fields of the case itself.
 *
 * @param parts the names of the equipment that the design builds
 * @param alternatives the best first, which is the case's own design; empty unless asked for
 */
public record Reasons(
    List<String> parts, List<Alternative> alternatives, Optional<Sensitivity> sensitivity) {
  public static final Reasons NONE = new Reasons(List.of(), List.of(), Optional.empty());
}
