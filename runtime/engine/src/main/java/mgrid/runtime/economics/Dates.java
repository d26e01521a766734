package mgrid.runtime.economics;

/** Evenly spaced dates, in years from the project's start. */
record Dates(double first, double period, long count) {
  static Dates at(double date) {
    return new Dates(date, 0, 1);
  }

  double get(long index) {
    return index == 0 ? first : first + index * period;
  }

  double last() {
    return get(count - 1);
  }
}
