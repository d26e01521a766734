package mgrid.runtime.component;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import mgrid.catalogue.Kind;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Boiler;
import mgrid.catalogue.kind.Converter;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Electrolyzer;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.FuelCell;
import mgrid.catalogue.kind.FuelTank;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.HeatStore;
import mgrid.catalogue.kind.Heater;
import mgrid.catalogue.kind.Hydro;
import mgrid.catalogue.kind.HydrogenTank;
import mgrid.catalogue.kind.Load;
import mgrid.catalogue.kind.Pv;
import mgrid.catalogue.kind.Reformer;
import mgrid.catalogue.kind.Ultracapacitor;
import mgrid.catalogue.kind.Wind;
import mgrid.catalogue.model.Part;

/** The component that simulates each kind of part. */
public final class Components {
  private static final Map<Kind, Function<PartScope, Component>> MAKERS =
      Map.ofEntries(
          Map.entry(Load.KIND, Demand::new),
          Map.entry(DeferrableLoad.KIND, DeferredDemand::new),
          Map.entry(HeatLoad.KIND, HeatDemand::new),
          Map.entry(Boiler.KIND, FuelBoiler::new),
          Map.entry(Heater.KIND, ElectricHeater::new),
          Map.entry(HeatStore.KIND, HeatTank::new),
          Map.entry(Pv.KIND, Renewable::pv),
          Map.entry(Wind.KIND, Renewable::wind),
          Map.entry(Battery.KIND, BatteryBank::new),
          Map.entry(Generator.KIND, GeneratorSet::new),
          Map.entry(Converter.KIND, PowerConverter::new),
          Map.entry(Electrolyzer.KIND, ElectrolyzerStack::new),
          Map.entry(HydrogenTank.KIND, HydrogenStore::new),
          Map.entry(FuelCell.KIND, FuelCellStack::new),
          Map.entry(Reformer.KIND, FuelReformer::new),
          Map.entry(FuelTank.KIND, FuelStore::new),
          Map.entry(Hydro.KIND, HydroPlant::new),
          Map.entry(Ultracapacitor.KIND, UltracapacitorBank::new),
          Map.entry(Grid.KIND, GridTie::new));

  private Components() {}

  public static boolean simulates(Part part) {
    return MAKERS.containsKey(part.kind());
  }

  static Component make(PartScope scope) {
    if (Equipment.is(scope.part())) {
      Ownership.enter(scope);
    }
    return Objects.requireNonNull(MAKERS.get(scope.part().kind())).apply(scope);
  }
}
