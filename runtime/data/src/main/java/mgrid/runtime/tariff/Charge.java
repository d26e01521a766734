package mgrid.runtime.tariff;

/** The lines of a bill. A credit is positive too. */
public enum Charge {
  ENERGY,
  /** On the month's highest import. */
  DEMAND,
  /** On the highest imports in time-of-use periods. */
  PERIOD_DEMAND,
  FIXED,
  /** What tops a bill up to its minimum. */
  MINIMUM,
  EXPORT_CREDIT,
  /** What December pays for the kWh or the credit that is left. */
  TRUE_UP;

  /** Its place among the lines, from 0, for arrays that are never stored. */
  @SuppressWarnings("EnumOrdinal")
  public int line() {
    return ordinal();
  }

  public boolean isCredit() {
    return this == EXPORT_CREDIT || this == TRUE_UP;
  }
}
