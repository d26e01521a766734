package mgrid.runtime.reader.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import mgrid.catalogue.DataFunction;
import mgrid.catalogue.Property;
import mgrid.catalogue.model.Call;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.catalogue.unit.Unit;

/** Builds calls of the functions that make series and weather. */
public final class Arguments {
  private final DataFunction function;
  private final Map<String, Value> values = new HashMap<>();

  public Arguments(DataFunction function) {
    this.function = function;
  }

  public Arguments set(Property argument, double value) {
    return set(argument, Value.of(value, argument.firstUnit()));
  }

  public Arguments set(Property argument, Value value) {
    values.put(argument.name(), value);
    return this;
  }

  public Arguments word(Property argument, String word) {
    return set(argument, new Value.Word(word));
  }

  public Arguments list(Property argument, String unit, double... items) {
    return set(
        argument,
        new Value.Items(
            Arrays.stream(items).<Value>mapToObj(item -> Value.of(item, Unit.of(unit))).toList()));
  }

  public Settings settings() {
    return Settings.withDefaults(function.parameters(), values);
  }

  public Call call() {
    return new Call(function, settings(), Path.of("."));
  }
}
