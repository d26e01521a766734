package mgrid.runtime.component;

import mgrid.runtime.component.bus.Port;

/** A component that gives power to a bus, takes power from it, or both. Powers are in kW. */
public interface Connected extends Component {
  Port port();
}
