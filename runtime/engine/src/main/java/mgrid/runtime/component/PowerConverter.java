package mgrid.runtime.component;

import java.util.List;
import mgrid.catalogue.kind.Converter;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Wiring;
import mgrid.catalogue.model.Part;
import mgrid.runtime.component.bus.Conversion;
import mgrid.runtime.kernel.Signal;
import mgrid.runtime.linear.Formulation;
import mgrid.runtime.linear.Linear;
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

  /** A converter that a part names with via is in that part's statement. */
  @Override
  public void constrain(Formulation plan) {
    List<Part> parts = scope.context().model().parts();
    if (Wiring.usesBothBuses(parts) && Wiring.links(parts).contains(scope.part())) {
      carry(plan, Equipment.Bus.AC, Equipment.Bus.DC);
      carry(plan, Equipment.Bus.DC, Equipment.Bus.AC);
    }
  }

  private void carry(Formulation plan, Equipment.Bus from, Equipment.Bus to) {
    Linear input = plan.flow(conversion.rating().per(conversion.efficiency()));
    plan.add(from, input.times(-1));
    plan.add(to, input.times(conversion.efficiency()));
  }

  @Override
  public void endStep() {
    Signal efficiency = conversion.efficiency();
    scope.add(Equipment.OUTPUT, scope.yearly(output));
    scope.record("output", Trace.Role.OTHER, output);
    scope.record("loss", Trace.Role.LOSS, output.times(efficiency.complement().per(efficiency)));
  }
}
