package mgrid.dsl.source;

/** The sizes past which a model is refused, so that no input can exhaust the time or the stack. */
public final class ModelLimits {
  public static final int FILE_BYTES = 2_000_000;
  public static final int IMPORT_DEPTH = 16;
  public static final int FILES = 200;

  /** Brackets inside brackets, and templates that extend templates. */
  public static final int NESTING = 32;

  /** In one value as it is written. */
  public static final int OPERATORS = 200;

  /** Operations and names that wait for one another while a value is worked out. */
  public static final int EVALUATION_DEPTH = 250;

  /** Params and properties that each need the next. */
  public static final int NAME_CHAIN = 100;

  /** Numbers, names and operators in a formula over decisions, with its params written out. */
  public static final int FORMULA_SIZE = 1000;

  public static final int DECLARATIONS = 20_000;
  public static final int UNIT_POWER = 12;

  /** Reported for one model. Each costs a search for what was meant. */
  public static final int ERRORS = 100;

  public static final int GOALS = 3;
  public static final int CASES = 1000;

  /** In all the distinct series of a study together. */
  public static final int SERIES_VALUES = 25_000_000;

  private ModelLimits() {}
}
