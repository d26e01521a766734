package mgrid.dsl.value;

import java.util.List;
import java.util.stream.IntStream;
import mgrid.catalogue.model.Domain;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.ModelLimits;

/** The values of a sweep: a list, or a range with a step. */
final class SweepValues {
  private SweepValues() {}

  static List<Placed> of(Placed sweep) {
    if (sweep.term() instanceof Term.Items list && !list.items().isEmpty()) {
      return list.items();
    }
    if (!(sweep.term() instanceof Term.Open open) || open.domain() instanceof Domain.Continuous) {
      throw new Mistake(
          Code.BAD_SWEEP,
          sweep.span(),
          "a sweep needs a list of values",
          "write a list such as [1, 2, 3] kW, or a range with a step");
    }
    double count = FailingDesign.lastPlace(open.domain()) + 1;
    if (count > ModelLimits.CASES) {
      throw new Mistake(
          Code.TOO_MANY_CASES,
          sweep.span(),
          "this sweep has "
              + Wording.number(count)
              + " values, and the limit is "
              + ModelLimits.CASES
              + " cases",
          "lengthen its step");
    }
    return IntStream.range(0, (int) count)
        .mapToObj(
            i -> sweep.with(Term.Amount.of(FailingDesign.valueAt(open.domain(), i), open.unit())))
        .toList();
  }

  static Placed item(Placed sweep, int index) {
    List<Placed> values = of(sweep);
    if (index >= values.size()) {
      throw new Mistake(
          Code.BAD_SWEEP,
          sweep.span(),
          "this sweep has fewer values than in the other cases",
          "write it with fixed numbers");
    }
    return values.get(index);
  }
}
