package mgrid.runtime.siting;

import java.util.List;

/** What parallel plants can do to lower a network's import, in the order they are called on. */
enum Measure {
  /** They stop charging, and give all that costs no more than an import. */
  ECONOMIC,

  /** Their batteries discharge. The peak limit calls for nothing beyond this. */
  BATTERIES,

  GENERATORS,

  /** They shed their own loads. All the load of the nodes is shed before this. */
  OWN_LOADS;

  static final List<Measure> ALL = List.of(values());
}
