package mgrid.runtime.tariff;

/** An amount of money for each day, month or year. */
public record Periodic(double amount, Per per) {
  public static final Periodic NONE = new Periodic(0, Per.MONTH);

  /** The time that the amount is for. */
  public enum Per {
    DAY,
    MONTH,
    YEAR
  }

  /** The amount for a time, given both in months and in days. */
  public double over(double months, double days) {
    return switch (per) {
      case DAY -> amount * days;
      case MONTH -> amount * months;
      case YEAR -> amount * months / 12;
    };
  }
}
