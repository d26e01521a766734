package mgrid.runtime.reader;

import java.util.regex.Pattern;
import mgrid.runtime.table.Column;

/** What a column of weather gives, the names it goes by, and the values it can have. */
public enum Measure {
  GHI(
      "ghi|gh|ghr|global|globhor|(global|total)(horizontal|horiz)?(solar)?(irradiance|irradiation"
          + "|radiation)|globalhorizontal|globalstrahlung|allskysfcswdwn|swgdn|radiationsurface"
          + "|(shortwave|solar|surface)(radiation|irradiance|rad)|irradiance|radiation"
          + "|globalsolar|ssrd|surfacesolarradiationdownwards"),
  DNI(
      "dni|dn|gbn|bni|beam|beamnor|(direct|beam)normal(irradiance|irradiation|radiation)?"
          + "|beamirradiance|allskysfcswdni"),
  DHI(
      "dhi|df|dif|gdh|diffhor|diffuse(horizontal|horiz)?(irradiance|irradiation|radiation)?"
          + "|diffusstrahlung|allskysfcswdiff"),
  /** The direct part of the global irradiance, which is neither GHI nor DNI. */
  HORIZONTAL_BEAM("bhi|beamhor|(direct|beam)horizontal(irradiance|irradiation|radiation)?"),
  ON_PLANE(
      "gi|poa|poaglobal|poairradiance|planeofarray(irradiance)?|gti|globinc|globaltiltedirradiance"),
  PLANE_BEAM("gbi|irradiancedirect|poadirect"),
  PLANE_DIFFUSE("gdi|irradiancediffuse|poaskydiffuse"),
  PLANE_GROUND("gri|poagrounddiffuse"),
  TEMPERATURE(
      "(air|ambient|outdoor|outside|drybulb)?(temperature|temp|temperatur|temperatura)(air)?"
          + "|drybulb|tdry|tamb|tair|ta|tm|lufttemperatur",
      "degC",
      -90,
      65),
  PRESSURE(
      "(surface|air|station|atmospheric|surfaceair|atmosphericstation|barometric)?(pressure|pres)"
          + "|sp|ps",
      "kPa",
      30,
      115),
  WIND("wind(speed|spd|velocity|vel|geschwindigkeit)?|wspd|ws|speed|spd|velocity|ff", "m/s", 0, 80);

  private static final Pattern DIGITS = Pattern.compile("\\d");

  private final Pattern names;
  private final String unit;
  private final double lowest;
  private final double highest;

  /** Sensors read a little below zero at night. */
  Measure(String names) {
    this(names, "W/m2", -50, 2000);
  }

  Measure(String names, String unit, double lowest, double highest) {
    String units =
        switch (unit) {
          case "degC" -> "(deg)?[cfk]";
          case "kPa" -> "[hk]?pa|mbar";
          case "m/s" -> "ms|mps|kmh|mph|knots|kt";
          default -> "k?wh?m|[mk]?jm";
        };
    this.names =
        Pattern.compile("(" + names + ")(at)?m?(avg|mean|instant)?(" + units + ")?(avg|mean)?");
    this.unit = unit;
    this.lowest = lowest;
    this.highest = highest;
  }

  public String unit() {
    return unit;
  }

  public boolean isSun() {
    return compareTo(TEMPERATURE) < 0;
  }

  boolean isOnPlane() {
    return isSun() && compareTo(ON_PLANE) >= 0;
  }

  /** Digits in a name give a height or number a sensor, and are passed over. */
  boolean isNamedBy(Column column) {
    // Only as Open-Meteo spells it. Elsewhere "direct radiation" may be the direct normal.
    if (this == HORIZONTAL_BEAM && column.name().startsWith("direct_radiation")) {
      return true;
    }
    String key = column.key();
    // PVGIS puts part of a name in brackets, as in Gb(n).
    boolean bracketed = key.length() <= 2 && key.startsWith("g") && !key.equals("gh");
    return names
        .matcher(DIGITS.matcher(bracketed ? Column.fold(column.name()) : key).replaceAll(""))
        .matches();
  }

  boolean allows(double value) {
    return value >= lowest && value <= highest;
  }
}
