package mgrid.dsl.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mgrid.catalogue.unit.Unit;
import mgrid.catalogue.unit.Units;
import mgrid.dsl.ast.Declaration;
import mgrid.dsl.ast.Statement;
import mgrid.dsl.ast.UnitSymbol;
import mgrid.dsl.diagnostic.Code;
import mgrid.dsl.diagnostic.Mistake;
import mgrid.dsl.source.Span;
import mgrid.dsl.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The one currency of a model. In units it is written {@code money}, as in the catalogue. */
public final class Currency {
  private static final String WHERE_NONE_IS_NAMED = "USD";

  private @Nullable String code;

  /** Takes the currency that the main file uses most, so that the odd one out is the error. */
  public Currency(Structure structure) {
    Map<String, Integer> uses = new LinkedHashMap<>();
    for (Statement statement : structure.files().root().getStatements()) {
      if (statement instanceof Declaration declaration
          && declaration.isTemplate()
          && !structure.usedTemplates().contains(declaration)) {
        continue;
      }
      statement
          .eAllContents()
          .forEachRemaining(
              node -> {
                if (node instanceof UnitSymbol unit) {
                  codesIn(unit.getText()).forEach(each -> uses.merge(each, 1, Integer::sum));
                }
              });
    }
    uses.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(most -> code = most.getKey());
  }

  public String code() {
    return code == null ? WHERE_NONE_IS_NAMED : code;
  }

  /** The unit with {@code money} in place of its currency, which must be the model's. */
  Unit neutral(Unit unit, Supplier<Span> place) {
    String symbol = unit.symbol();
    for (String used : codesIn(symbol)) {
      if (code == null) {
        code = used;
      }
      if (!used.equals(code)) {
        throw new Mistake(
            Code.MIXED_CURRENCIES,
            place.get(),
            "this is in " + used + ", and the rest of the model is in " + code,
            "convert it, since a model has only one currency");
      }
      symbol = symbol.replace(used, Units.MONEY);
    }
    return new Unit(symbol, unit.factor(), unit.dimension());
  }

  private static List<String> codesIn(String symbol) {
    return Stream.of(symbol.split("/")).filter(Units::isCurrency).toList();
  }
}
