package mgrid.runtime.economics;

/** What the loans take in each year from 0. In year 0 they give: the principal is negative. */
record DebtService(double[] interest, double[] principal) {
  DebtService(int years) {
    this(new double[years + 1], new double[years + 1]);
  }

  /** Adds a loan that is repaid in level payments. */
  void add(double amount, double rate, int term) {
    double payment =
        rate == 0
            ? amount / term
            : amount * rate / -StrictMath.expm1(-term * StrictMath.log1p(rate));
    double balance = amount;
    principal[0] -= amount;
    for (int year = 1; year <= term; year++) {
      double repaid = payment - balance * rate;
      interest[year] += payment - repaid;
      principal[year] += repaid;
      balance -= repaid;
    }
  }

  double paid(int year) {
    return interest[year] + principal[year];
  }
}
