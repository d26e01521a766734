package mgrid.catalogue.kind;

import java.util.List;
import java.util.function.Consumer;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType.Quantity;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** Debt that pays for a share of the initial capital. */
public final class Loan {
  public static final Property SHARE =
      Property.of(
          "share",
          Quantity.of(Range.SHARE),
          "The share of the initial capital, less grants, that is borrowed.");
  public static final Property RATE =
      Property.of("rate", Quantity.yearlyRate(0, 1), "The nominal interest rate.");
  public static final Property TERM =
      Property.of(
          "term",
          Quantity.whole(1, 200).in("yr").fixed(),
          "The years over which it is repaid, in level payments.");

  public static final Kind KIND =
      Kind.named("loan", "Debt that pays for a share of the initial capital.")
          .with(SHARE, RATE, TERM)
          .checking(Loan::fitsTheProject);

  private Loan() {}

  private static void fitsTheProject(Part loan, Case model, Consumer<Problem> problems) {
    if (loan.settings().number(TERM) > Project.years(model)) {
      problems.accept(
          Problem.error(
                  "after-the-project",
                  loan.name() + " runs past the project's end, so some of it would never be repaid",
                  "write a term of at most " + Project.years(model) + " yr")
              .at(loan.name(), TERM.name()));
    }
    List<Part> loans = model.all(KIND);
    double borrowed =
        loans.stream()
            .mapToDouble(each -> model.highest(each.settings().quantity(SHARE).formula()))
            .sum();
    if (borrowed > 1 + 1e-9 && loans.get(0).equals(loan)) {
      problems.accept(
          Problem.error(
                  "loans-above-capital",
                  "the loans can add up to more than the initial capital",
                  "keep the sum of their shares at or below 100 %")
              .at(loan.name(), SHARE.name()));
    }
  }
}
