package mgrid.dsl.study;

import java.util.stream.Collectors;
import mgrid.catalogue.function.Parameters;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Value;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.syntax.Spans;
import mgrid.dsl.value.DataUse;

/** A call of a data function, for a reader who does not have the model. */
final class CallText {
  private CallText() {}

  /**
   * As it is written. Synthetic data has the value of every argument, as its defaults shape it too.
   */
  static String of(DataUse use, String currency) {
    Call call = use.call();
    if (!call.arguments().has(Parameters.SEED)) {
      return Spans.label(use.span());
    }
    return call.arguments().values().entrySet().stream()
        .map(argument -> argument.getKey() + " = " + of(argument.getValue(), currency))
        .collect(Collectors.joining(", ", call.function().name() + "(", ")"));
  }

  private static String of(Value value, String currency) {
    String bare = bare(value);
    Value first =
        value instanceof Value.Items list && !list.items().isEmpty() ? list.items().get(0) : value;
    return first instanceof Value.Quantity quantity
        ? (bare + " " + quantity.unit().symbolIn(currency)).strip()
        : bare;
  }

  private static String bare(Value value) {
    if (value instanceof Value.Items list) {
      return list.items().stream().map(CallText::bare).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Value.Quantity quantity) {
      return Wording.number(quantity.formula().constant().orElseThrow());
    }
    return value instanceof Value.Word word ? word.word() : '"' + ((Value.Text) value).text() + '"';
  }
}
