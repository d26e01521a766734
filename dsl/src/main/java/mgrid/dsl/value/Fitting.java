package mgrid.dsl.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgrid.catalogue.Property;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.model.Value;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.diagnostic.Wording;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Types;

/** Fits a term to the type of a property or of an argument. */
final class Fitting {
  private final Evaluation evaluation;
  private final Property property;
  private final Optional<String> decision;

  /**
   * @param decision the name that a range gets here; empty where none may stand
   */
  Fitting(Evaluation evaluation, Property property, Optional<String> decision) {
    this.evaluation = evaluation;
    this.property = property;
    this.decision = decision;
  }

  Fitted fit(Placed value) {
    return fit(value, property.type());
  }

  private Fitted fit(Placed value, ValueType wanted) {
    Term term = value.term();
    ValueType type =
        Types.options(wanted).stream()
            .filter(option -> takes(option, term))
            .findFirst()
            .orElseThrow(() -> wrongType(value, wanted));
    if (type instanceof ValueType.Quantity quantity) {
      return Fitted.of(
          new QuantityFitting(evaluation, property.name(), quantity).fit(value, decision));
    } else if (type instanceof ValueType.AnyQuantity) {
      return Fitted.of(QuantityFitting.anyFixed(evaluation, property.name(), value));
    } else if (type instanceof ValueType.ListOf list) {
      return items(value, list);
    } else if (type instanceof ValueType.Dataset dataset) {
      return new Fitted(
          term, new Value.Dataset(evaluation.use((Term.Data) term, dataset.content())));
    } else if (term instanceof Term.Text text) {
      return new Fitted(term, new Value.Text(Texts.checked(text, value, type)));
    } else if (term instanceof Term.Declared declared) {
      return new Fitted(term, new Value.Reference(declared.element().fullName()));
    }
    return new Fitted(term, new Value.Word(((Term.Choice) term).word()));
  }

  private static boolean takes(ValueType type, Term term) {
    if (term instanceof Term.Data data) {
      Set<ValueType.Content> gives = data.call().function().gives();
      return type instanceof ValueType.Dataset dataset
          ? gives.contains(dataset.content())
          : isNumeric(type) && gives.contains(ValueType.Content.SERIES);
    } else if (term instanceof Term.Choice choice) {
      return type instanceof ValueType.Choice words && words.words().contains(choice.word());
    } else if (term instanceof Term.Declared declared) {
      return type instanceof ValueType.Reference && Types.refersTo(type, declared.element().kind());
    } else if (term instanceof Term.Text) {
      return type instanceof ValueType.Text;
    }
    return term instanceof Term.Items ? type instanceof ValueType.ListOf : isNumeric(type);
  }

  private static boolean isNumeric(ValueType type) {
    return type instanceof ValueType.Quantity || type instanceof ValueType.AnyQuantity;
  }

  private Fitted items(Placed value, ValueType.ListOf type) {
    List<Placed> items = ((Term.Items) value.term()).items();
    if (items.size() < type.minLength() || items.size() > type.maxLength()) {
      throw new Mistake(
          Code.WRONG_LENGTH,
          value.span(),
          "this list has " + items.size() + (items.size() == 1 ? " value" : " values"),
          "write " + Types.length(type));
    }
    Fitting ofItem = new Fitting(evaluation, property, Optional.empty());
    List<Value> values = new ArrayList<>();
    for (Placed item : items) {
      Fitted fitted = ofItem.fit(item, type.element());
      if (fitted.term() instanceof Term.Amount amount
          && !values.isEmpty()
          && values.get(0) instanceof Value.Quantity first) {
        evaluation
            .arithmetic()
            .requireAlike(items.get(0), first.unit(), item, amount.unit(), "in a list with");
        fitted = Fitted.of(amount.in(first.unit()));
      }
      values.add(fitted.value());
    }
    return new Fitted(value.term(), new Value.Items(List.copyOf(values)));
  }

  private Mistake wrongType(Placed value, ValueType wanted) {
    Span span = value.span();
    String cause = property.name() + " cannot be " + value.quoted() + ", which is " + value.sort();
    String cure = "write " + Types.describe(wanted, evaluation.currency());
    if (value.term() instanceof Term.Text text) {
      if (fitsUnquoted(text.text(), wanted)) {
        return mended(span, cause, text.text());
      }
      if (!Types.leaves(wanted, ValueType.Dataset.class).isEmpty()
          || Types.leaves(wanted, ValueType.Quantity.class).stream()
              .anyMatch(each -> each.freedom() == ValueType.Freedom.SERIES)) {
        return mended(span, cause, "file(" + span.text() + ")");
      }
    }
    if (wanted instanceof ValueType.ListOf list
        && list.minLength() <= 1
        && !(value.term() instanceof Term.Open)
        && Types.options(list.element()).stream().anyMatch(option -> takes(option, value.term()))) {
      return mended(span, cause, "[" + span.text() + "]");
    }
    if (value.term() instanceof Term.Items && wanted instanceof ValueType.Quantity quantity) {
      cure +=
          quantity.freedom() == ValueType.Freedom.SERIES
              ? ", or a series such as daily([...])"
              : "; to try several, use one_of(...) or sweep";
    }
    return new Mistake(Code.WRONG_TYPE, span, cause, cure);
  }

  private static boolean fitsUnquoted(String text, ValueType wanted) {
    return Types.words(wanted).contains(text)
        || !Types.leaves(wanted, ValueType.Reference.class).isEmpty()
        || (wanted instanceof ValueType.Quantity
            && text.matches("-?\\d*\\.?\\d+ ?(%|[A-Za-z][\\w/]*)?"));
  }

  private static Mistake mended(Span span, String cause, String replacement) {
    return new Mistake(
        Code.WRONG_TYPE
            .at(span, cause, "write " + Wording.excerpt(replacement))
            .replacedBy(replacement));
  }
}
