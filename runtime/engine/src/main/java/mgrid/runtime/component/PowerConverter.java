package mgrid.runtime.component;

import mgrid.catalogue.kind.Converter;
import mgrid.catalogue.kind.Equipment;
import mgrid.runtime.component.bus.Conversion;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.result.Trace;

/** A converter. Derating lowers its efficiency, in place of its rating. */
public final class PowerConverter implements Component {
  private final PartScope scope;
  private final Conversion conversion;
  private Signal output;

  PowerConverter(PartScope scope) {
    this.scope = scope;
    output = scope.graph().zero();
    conversion =
        new Conversion(
            scope.signal(Converter.RATING).times(scope.units().inOrder()),
            scope.signal(Converter.EFFICIENCY).times(scope.units().derating()),
            carried -> output = carried);
  }

  public Conversion conversion() {
    return conversion;
  }

  @Override
  public void endStep() {
    Signal efficiency = conversion.efficiency();
    scope.add(Equipment.OUTPUT, scope.yearly(output));
    scope.record("output", Trace.Role.OTHER, output);
    scope.record("loss", Trace.Role.LOSS, output.times(efficiency.complement().per(efficiency)));
  }
}
