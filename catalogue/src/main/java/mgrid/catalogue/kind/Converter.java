package mgrid.catalogue.kind;

import java.util.List;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;

/** An inverter, a rectifier or a DC converter. It works both ways. */
public final class Converter {
  public static final Property RATING = Equipment.rating("The rated output power of one unit.");
  public static final Property EFFICIENCY =
      Equipment.efficiency(
          "efficiency", "The conversion efficiency. It is the same in both directions.");

  public static final Kind KIND =
      Equipment.kind(
          "converter",
          "A bidirectional converter between the AC and DC buses."
              + " If a part names it with via, it connects only that part to its bus.",
          List.of(RATING),
          EFFICIENCY);

  private Converter() {}
}
