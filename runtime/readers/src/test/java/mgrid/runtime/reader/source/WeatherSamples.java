package mgrid.runtime.reader.source;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The same weather in each format, for a site at 40 N, 75 W that keeps UTC-5. Every value follows
 * from the standard time at which its interval begins.
 */
final class WeatherSamples {
  private static final Map<String, DateTimeFormatter> FORMATS = new HashMap<>();
  private static final String EPW_HEAD =
      """
      DESIGN CONDITIONS,0
      TYPICAL/EXTREME PERIODS,0
      GROUND TEMPERATURES,0
      HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
      COMMENTS 1,"made up
      """;
  private static final String PVGIS_HEAD =
      "Latitude (decimal degrees):\t40.000\nLongitude (decimal degrees):\t-75.000\nElevation (m):\t12\n";
  private static final String NASA_HEAD =
      """
      -BEGIN HEADER-
      Dates (month/day/year): 01/01/2019 through 12/31/2019 in %s
      Location: Latitude  40.0   Longitude -75.0
      ALLSKY_SFC_SW_DWN     CERES SYN1deg All Sky Surface Shortwave Downward Irradiance (%s)
      -END HEADER-
      YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,WS10M""";

  /**
   * @param row from the start of an interval in standard time
   */
  record Sample(String name, int minutes, String header, Function<LocalDateTime, String> row) {
    String text(int days) {
      LocalDateTime first = LocalDateTime.of(2019, 1, 1, 0, 0);
      return Folder.text(header, Folder.times(first, first.plusDays(days), minutes).map(row));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private WeatherSamples() {}

  static double ghi(LocalDateTime time) {
    return Math.max(0, 6 - Math.abs(time.getHour() - 11.5)) * (120 + time.getDayOfMonth());
  }

  static double temperature(LocalDateTime time) {
    return time.getMonthValue() + time.getHour() / 4.0;
  }

  static double wind(LocalDateTime time) {
    return 2 + time.getHour() / 2.0;
  }

  static List<Sample> all() {
    return Stream.of(stations(), satellites(), tables()).flatMap(List::stream).toList();
  }

  private static List<Sample> stations() {
    String epw = "LOCATION,Town,PA,USA,TMY3,724080,40.0,-75.0,-5.0,12\n" + EPW_HEAD;
    return List.of(
        new Sample(
            "TMY3",
            60,
            "724080,\"TOWN, AIRPORT\",PA,-5.0,40.000,-75.000,12\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,Dry-bulb (C),Wspd (m/s)",
            t ->
                at(t, "MM/dd/")
                    + (1980 + t.getMonthValue())
                    + ","
                    + (t.getHour() + 1)
                    + ":00,1400,"
                    + ghi(t)
                    + ",1,"
                    + temperature(t)
                    + ","
                    + wind(t)),
        new Sample(
            "EPW",
            60,
            epw + "COMMENTS 2,\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
            t -> epw(t, t, 60)),
        new Sample(
            "EPW in quarter hours",
            15,
            epw.replace("Town", "Town, Old")
                + "COMMENTS 2,\nDATA PERIODS,1,4,Data,Sunday, 1/ 1,12/31",
            t -> epw(t, t, t.getMinute() + 15)),
        new Sample(
            "EPW from PVGIS",
            60,
            epw
                + "COMMENTS 2,Irradiance Time Offset (h):-0.5\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
            t -> epw(t.plusHours(5), t, 0)),
        new Sample(
            "SAM CSV",
            60,
            "Source,lat,lon,tz,elev\nMast,40,-75,-5,12\nyear,month,day,hour,gh,tdry,wspd",
            t -> at(t, "yyyy,M,d,H") + values(t, 1)));
  }

  private static List<Sample> satellites() {
    return List.of(
        new Sample(
            "NSRDB in UTC",
            5,
            "Source,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,GHI Units,Version\nNSRDB,40,-75,0,12,-5,w/m2,4.0.1\nYear,Month,Day,Hour,Minute,GHI,Temperature,Wind Speed,Clearsky GHI",
            t -> at(t.plusHours(5), "yyyy,M,d,H,m") + values(t, 1) + ",900"),
        new Sample(
            "PVGIS TMY",
            60,
            PVGIS_HEAD
                + "Irradiance Time Offset (h): 0.5\nmonth,year\n1,2019\n2,2019\ntime(UTC),G(h),T2m,WS10m",
            t -> at(t.plusHours(5), "yyyyMMdd:HHmm") + values(t, 1)),
        new Sample(
            "PVGIS on level ground",
            60,
            PVGIS_HEAD + "Slope: 0 deg.\nAzimuth: 0 deg.\ntime,G(i),T2m,WS10m",
            t -> at(t.plusMinutes(330), "yyyyMMdd:HHmm") + values(t, 1)),
        new Sample(
            "NASA POWER in UTC",
            60,
            NASA_HEAD.formatted("UTC", "Wh/m^2"),
            t -> at(t.plusHours(5), "yyyy,M,d,H") + values(t, 1)),
        new Sample(
            "NASA POWER in solar time",
            60,
            NASA_HEAD.formatted("LST", "MJ/hr"),
            t -> at(t, "yyyy,M,d,H") + values(t, 0.0036)),
        new Sample(
            "Renewables.ninja",
            60,
            "# Renewables.ninja Weather\n# Units: time in UTC, local_time in America/New_York, swgdn in W/m²\n# {\"params\": {\"lat\": \"40\", \"lon\": \"-75\"}}\ntime,local_time,swgdn,t2m,wind_speed",
            t -> t.plusHours(5) + "," + t + values(t, 1)),
        new Sample(
            "Open-Meteo",
            60,
            "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n40,-75,12,-14400,America/New_York,EDT\n\ntime,shortwave_radiation (W/m²),temperature_2m (°C),wind_speed_10m (km/h)",
            t -> t.plusHours(2) + "," + ghi(t) + "," + temperature(t) + "," + wind(t) * 3.6),
        new Sample(
            "CAMS",
            15,
            "# Latitude (positive North, ISO 19115): 40\n# Longitude (positive East, ISO 19115): -75\n#\n# Observation period;Clear sky GHI;GHI;Temp;Wind",
            t ->
                t.plusHours(5)
                    + "/"
                    + t.plusMinutes(315)
                    + (",200" + values(t, 0.25)).replace(',', ';')));
  }

  private static List<Sample> tables() {
    String site = "Latitude: 40 N\nLongitude: 75 W\n";
    return List.of(
        new Sample(
            "a table",
            10,
            site
                + "Timestamp,Global horizontal irradiance (kWh/m2),Air temperature (°F),Wind speed (mph)",
            t ->
                t
                    + ","
                    + ghi(t) / 6000
                    + ","
                    + (temperature(t) * 1.8 + 32)
                    + ","
                    + wind(t) / 0.44704),
        new Sample(
            "a table with no dates",
            60,
            site + "ghi,temp_air,wind_speed",
            t -> ghi(t) + "," + (temperature(t) + 273.15) + "," + wind(t)));
  }

  private static String epw(LocalDateTime stamp, LocalDateTime time, int minute) {
    return at(stamp, "yyyy,M,d,")
        + (stamp.getHour() + 1)
        + ","
        + minute
        + ",?9?9,"
        + temperature(time)
        + ",99.9,999,999999,9999,9999,9999,"
        + ghi(time)
        + ",9999,9999,0,0,0,0,180,"
        + wind(time)
        + ",0,0,9999,99999,9,999999999";
  }

  private static String values(LocalDateTime time, double perWatt) {
    return "," + ghi(time) * perWatt + "," + temperature(time) + "," + wind(time);
  }

  private static String at(LocalDateTime time, String pattern) {
    return FORMATS.computeIfAbsent(pattern, DateTimeFormatter::ofPattern).format(time);
  }
}
