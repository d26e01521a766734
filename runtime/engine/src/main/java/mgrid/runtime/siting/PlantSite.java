package mgrid.runtime.siting;

import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.runtime.config.PlantNodes;
import mgrid.runtime.kernel.DesignValues;
import mgrid.runtime.network.Topology;

/** The node that a plant stands at, which may differ from design to design. */
final class PlantSite {
  private final Part plant;
  private final Formula number;
  private final DesignValues values;
  private final Topology topology;

  PlantSite(Part plant, Case model, Topology topology) {
    this.plant = plant;
    this.number = PlantNodes.of(plant, model, topology);
    this.values = new DesignValues(model);
    this.topology = topology;
  }

  Part plant() {
    return plant;
  }

  boolean isParallel() {
    return Plant.isParallel(plant);
  }

  /** The node's place in the network's list. */
  int place(double[] design) {
    return topology.placeOf(
        (int) number.evaluate(variable -> design[values.indexOf(variable.name())]));
  }
}
