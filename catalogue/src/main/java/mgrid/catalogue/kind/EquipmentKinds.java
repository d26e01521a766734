package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;

/** Every kind of equipment. */
public final class EquipmentKinds {
  public static final List<Kind> ALL =
      List.of(
          Pv.KIND,
          Wind.KIND,
          Battery.KIND,
          Generator.KIND,
          Converter.KIND,
          Electrolyzer.KIND,
          HydrogenTank.KIND,
          FuelCell.KIND,
          Reformer.KIND,
          FuelTank.KIND,
          Hydro.KIND,
          Ultracapacitor.KIND,
          Grid.KIND,
          Boiler.KIND,
          Heater.KIND,
          HeatStore.KIND);

  private EquipmentKinds() {}
}
