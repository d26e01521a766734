package mgrid.runtime.component.bus;

import mgrid.catalogue.kind.Equipment.Bus;
import mgrid.runtime.kernel.Signal;

/** A microgrid whose parts all share one bus. At most one of need and surplus is above 0. */
record OneBus(Signal need, Signal surplus) implements Buses {

  @Override
  public Signal need(Bus bus) {
    return need;
  }

  @Override
  public Signal surplus(Bus bus) {
    return surplus;
  }

  @Override
  public Buses inject(Bus bus, Signal power) {
    return of(need.minus(surplus).minus(power));
  }

  @Override
  public Buses draw(Bus bus, Signal power) {
    return surplus.is(0)
        ? new OneBus(need.plus(power), surplus)
        : of(need.minus(surplus).plus(power));
  }

  @Override
  public Buses serve(Bus bus, Signal power) {
    return new OneBus(need.minus(power), surplus);
  }

  @Override
  public Buses absorb(Bus bus, Signal power) {
    return new OneBus(need, surplus.minus(power));
  }

  @Override
  public Remainder settle() {
    return new Remainder(bus -> need, surplus);
  }

  private static OneBus of(Signal deficit) {
    Signal need = deficit.positivePart();
    return new OneBus(need, need.minus(deficit));
  }
}
