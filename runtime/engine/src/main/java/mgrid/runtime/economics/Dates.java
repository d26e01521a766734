package mgrid.runtime.economics;

/** Evenly spaced dates, in years from the project's start. */
record Dates(double first, double period, long count) {
  static final Dates NONE = new Dates(0, 0, 0);

  double get(long index) {
    return index == 0 ? first : first + index * period;
  }

  double last() {
    return get(count - 1);
  }
}
