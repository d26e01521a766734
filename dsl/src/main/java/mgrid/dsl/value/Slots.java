package mgrid.dsl.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import mgrid.catalogue.Default;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;
import mgrid.dsl.ast.Assignment;
import mgrid.dsl.ast.Expression;
import mgrid.dsl.ast.NamePath;
import mgrid.dsl.ast.Param;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.ModelLimits;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.ForeignProperty;
import mgrid.dsl.structure.Symbol.Parameter;
import mgrid.dsl.structure.Symbol.Setting;
import mgrid.dsl.structure.Symbol.Slot;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Spans;

/**
 * The values of the params and properties of one case. Each is worked out once, when first read.
 */
public final class Slots {
  private final Evaluation evaluation;
  private final Map<Slot, List<Layer>> overrides;

  /** Empty for a slot whose mistake is reported. */
  private final Map<Slot, Optional<Term>> terms = new HashMap<>();

  private final Map<Slot, Value> values = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();
  private final Map<String, Unit> writtenUnits = new HashMap<>();

  /** A layer that is being worked out. */
  private record Pending(Slot slot, int layer) {}

  Slots(Evaluation evaluation, Map<Slot, List<Layer>> overrides) {
    this.evaluation = evaluation;
    this.overrides = overrides;
  }

  /** All that is written for a slot; the last holds. */
  public List<Layer> layers(Slot slot) {
    List<Layer> layers = new ArrayList<>();
    if (slot instanceof Setting setting) {
      setting.owner().assignments(setting.property()).forEach(each -> layers.add(Layer.of(each)));
    } else {
      Param param = ((Parameter) slot).declaration();
      layers.add(new Layer(param, param.getValue(), OptionalInt.empty()));
    }
    layers.addAll(overrides.getOrDefault(slot, List.of()));
    return layers;
  }

  /** What is written for a slot; empty where nothing is, or it has a mistake, which is reported. */
  public Optional<Term> written(Slot slot) {
    Optional<Term> term = terms.get(slot);
    if (term == null) {
      int layers = layers(slot).size();
      term = layers == 0 ? Optional.empty() : evaluation.attempt(() -> settle(slot, layers - 1));
      terms.put(slot, term);
    }
    return term;
  }

  /** The same, if it has been worked out already. */
  public Optional<Term> known(Slot slot) {
    return terms.getOrDefault(slot, Optional.empty());
  }

  /** What is written for a property, as a case stores it. */
  public Optional<Value> value(Setting setting) {
    return written(setting).map(term -> values.get(setting));
  }

  /** By the name of each slot met so far, the unit it is written in, if it is stored in another. */
  public Map<String, Unit> writtenUnits() {
    return Collections.unmodifiableMap(writtenUnits);
  }

  /** The default that holds for a property, given which others are written. */
  public Default defaultOf(Setting setting) {
    return Types.effective(
        setting.property().byDefault(),
        other -> !layers(setting.owner().setting(other).orElseThrow()).isEmpty());
  }

  /** The value of a name. In its own definition a name stands for the value that it replaces. */
  Term read(Slot slot, NamePath name) {
    if (!pending.isEmpty() && pending.get(pending.size() - 1).slot().equals(slot)) {
      int layer = pending.get(pending.size() - 1).layer();
      if (layer > 0) {
        return replaced(slot, layer - 1, name);
      }
      if (overrides.containsKey(slot)
          && slot instanceof Setting setting
          && setting.owner().assignments(setting.property()).isEmpty()) {
        return byDefault(setting, name);
      }
    }
    for (int i = 0; i < pending.size(); i++) {
      if (pending.get(i).slot().equals(slot)) {
        throw circle(i, name);
      }
    }
    if (pending.size() > ModelLimits.NAME_CHAIN) {
      throw new Mistake(
          Code.TOO_DEEP,
          Spans.of(name),
          "more than " + ModelLimits.NAME_CHAIN + " names depend on one another in a chain here",
          "shorten the chain of params");
    }
    if (slot instanceof Setting setting && layers(slot).isEmpty()) {
      return byDefault(setting, name);
    }
    return written(slot).orElseThrow(Mistake::consequence);
  }

  /** The values that a sweep runs through. */
  public List<Placed> sweptValues(Slot slot, Layer sweep) {
    pending.add(new Pending(slot, layers(slot).size()));
    try {
      return SweepValues.of(evaluate(slot, sweep.value()));
    } finally {
      pending.remove(pending.size() - 1);
    }
  }

  private Term settle(Slot slot, int layer) {
    Placed value = evaluate(slot, layer);
    if (slot instanceof Setting setting) {
      Fitted fitted = fit(setting, value);
      values.put(slot, fitted.value());
      unitOf(fitted.term()).ifPresent(stored -> noteUnit(slot, value, stored));
      return fitted.term();
    }
    if (layer > 0) {
      requireUnitOfParam(slot, value);
    }
    unitOf(value.term()).ifPresent(unit -> noteUnit(slot, value, UnitAlgebra.reported(unit)));
    return value.term() instanceof Term.Open open
        ? evaluation.decide(slot.fullName(), open.in(UnitAlgebra.reported(open.unit())), value)
        : value.term();
  }

  /** A product of units comes from arithmetic, and no one wrote it. */
  private void noteUnit(Slot slot, Placed value, Unit stored) {
    unitOf(value.term())
        .filter(unit -> !unit.equals(UnitAlgebra.UNREAD) && !unit.symbol().contains("*"))
        .filter(unit -> unit.factor() != stored.factor())
        .ifPresent(unit -> writtenUnits.put(slot.fullName(), unit));
  }

  private Fitted fit(Setting setting, Placed value) {
    try {
      return new Fitting(evaluation, setting.property(), Optional.of(setting.fullName()))
          .fit(value);
    } catch (Mistake mistake) {
      if (!(value.origin().eContainer() instanceof Assignment assignment)) {
        throw mistake;
      }
      throw ForeignProperty.byUnit(assignment, setting.owner().kind())
          .flatMap(foreign -> mistake.diagnostic().map(foreign::cure))
          .map(Mistake::new)
          .orElse(mistake);
    }
  }

  private Placed evaluate(Slot slot, int index) {
    Layer layer = layers(slot).get(index);
    pending.add(new Pending(slot, index));
    try {
      Placed value = evaluate(slot, layer.value());
      return layer.item().isPresent() ? SweepValues.item(value, layer.item().getAsInt()) : value;
    } finally {
      pending.remove(pending.size() - 1);
    }
  }

  private Placed evaluate(Slot slot, Expression expression) {
    return slot instanceof Setting setting
        ? new Expressions(evaluation, setting.owner().inner(), false)
            .evaluate(expression, Optional.of(setting.property()))
        : evaluation.atTop(expression);
  }

  private Term replaced(Slot slot, int layer, NamePath name) {
    Term term = evaluate(slot, layer).term();
    if (term instanceof Term.Open) {
      throw new Mistake(
          Code.NOT_FIXED,
          Spans.of(name),
          slot.fullName() + " is a decision, so it cannot be used in its own new value",
          "write a new range");
    }
    return term;
  }

  /** A param has no type, so its first value says what those that replace it must measure. */
  private void requireUnitOfParam(Slot param, Placed value) {
    Optional<Unit> given = unitOf(value.term());
    Optional<Unit> first = unitOf(evaluate(param, 0).term());
    if (given.isPresent() && first.isPresent() && !UnitAlgebra.agree(given.get(), first.get())) {
      throw UnitErrors.mismatch(
          value, given.get(), List.of(first.get()), param.fullName(), evaluation.currency());
    }
  }

  private static Optional<Unit> unitOf(Term term) {
    if (term instanceof Term.Open open) {
      return Optional.of(open.unit());
    }
    return term instanceof Term.Amount amount ? Optional.of(amount.unit()) : Optional.empty();
  }

  private Term byDefault(Setting setting, NamePath name) {
    Default byDefault = defaultOf(setting);
    if (byDefault instanceof Default.SameAs same) {
      return read(setting.owner().setting(same.property()).orElseThrow(), name);
    }
    if (byDefault instanceof Default.Fixed fixed) {
      if (fixed.value() instanceof Value.Quantity quantity) {
        return new Term.Amount(quantity.formula(), quantity.unit(), 1);
      }
      return fixed.value() instanceof Value.Word word
          ? new Term.Choice(word.word())
          : new Term.Text(((Value.Text) fixed.value()).text(), Path.of(""));
    }
    Element owner = setting.owner();
    boolean reportedAsMissing =
        owner.declaration().isPresent() || owner.kind().equals(Project.KIND);
    if ((byDefault instanceof Default.Required && reportedAsMissing) || !owner.isComplete()) {
      throw Mistake.consequence();
    }
    evaluation.requireAllParsed(setting.property().name());
    throw new Mistake(
        Code.NO_VALUE,
        Spans.of(name),
        setting.fullName() + " is used here, but has no value",
        "write " + setting.property().name() + " = ... in " + setting.owner().title());
  }

  private Mistake circle(int from, NamePath name) {
    List<String> names =
        new ArrayList<>(
            pending.stream().skip(from).map(each -> each.slot().fullName()).distinct().toList());
    String first = names.get(0);
    names.add(first);
    return new Mistake(
        Code.CIRCULAR_DEFINITION,
        Spans.of(name),
        first + " depends on itself" + (names.size() > 2 ? ": " + String.join(" -> ", names) : ""),
        names.size() > 2 ? "give one of them a value of its own" : "give it a value of its own");
  }
}
