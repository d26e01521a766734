package mgrid.runtime.kernel;

/** A value that one step hands to the next, such as the energy in a store. */
public final class State {
  final Signal initial;

  private final Signal value;
  private Signal next;

  State(Signal initial, boolean variesByLane) {
    if (initial.variesByStep) {
      throw new IllegalArgumentException("an initial value cannot vary in time");
    }
    this.initial = initial;

    this.value = initial.graph.add(new Node.Memory(this), variesByLane, true);
    this.next = value;
  }

  /** As the step begins. */
  public Signal value() {
    return value;
  }

  /** Sets what the next step begins with. */
  public void becomes(Signal following) {
    next = following;
  }

  Signal next() {
    return next;
  }
}
