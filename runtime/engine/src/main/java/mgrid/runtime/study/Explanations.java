package mgrid.runtime.study;

/**
 * What a study works out besides each case's best design.
 *
 * @param alternatives the best design of each architecture
 * @param sensitivity the tornado, the cost of each requirement, and how flat the optimum is
 */
public record Explanations(boolean alternatives, boolean sensitivity) {
  public static final Explanations NONE = new Explanations(false, false);
}
