package mgrid.runtime.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The best design of one architecture.
 *
 * @param parts the names of the equipment that it builds
 * @param goal the value of the case's goal; absent where that is not finite
 * @param missed the requirements that it does not meet
 * @param tokenParts those that it builds only because it must: next to none of them is best
 */
public record Alternative(
    List<String> parts,
    boolean feasible,
    Optional<Double> goal,
    Map<String, Double> design,
    Map<String, Double> metrics,
    List<String> missed,
    List<String> tokenParts) {}
