package mgrid.runtime.config;

import java.util.Map;

/**
 * How the model wrote its values, so that a report can say them the same way. No figure depends on
 * it. The keys are the names of params, or {@code Part.property}.
 *
 * @param units the unit that a value was written in, where it is stored in another
 * @param sources the calls that the first case's data came from
 */
public record Notation(Map<String, String> units, Map<String, String> sources) {
  public static final Notation NONE = new Notation(Map.of(), Map.of());
}
