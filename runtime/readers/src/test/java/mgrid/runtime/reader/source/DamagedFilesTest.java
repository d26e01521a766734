package mgrid.runtime.reader.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.inspect.Inspector;
import mgrid.runtime.time.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damage ends in finite numbers or in a message that names the file and a cure. */
class DamagedFilesTest {
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\r",
          "-",
          ".",
          ":",
          "/",
          " ",
          "#",
          "e9",
          "1e308",
          "99999999999",
          "0",
          "24",
          "NaN",
          "\0",
          "é",
          "(",
          "+14",
          "2020-02-29",
          "\t");

  private static byte[] damaged(byte[] whole, Random random) {
    String text = new String(whole, StandardCharsets.ISO_8859_1);
    for (int blow = random.nextInt(4); blow >= 0 && !text.isEmpty(); blow--) {
      // Half of the blows fall on the header, where most is decided.
      int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 400));
      int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 4 : 300));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      text =
          switch (random.nextInt(6)) {
            case 0 -> text.substring(0, at) + text.substring(end);
            case 1 -> text.substring(0, end) + text.substring(at);
            case 2 -> text.substring(0, end);
            case 3 -> text.replace(text.substring(at, at + 1), splinter);
            default -> text.substring(0, at) + splinter + text.substring(Math.min(end, at + 2));
          };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static List<byte[]> files() {
    List<String> texts =
        new ArrayList<>(
            WeatherSamples.all().stream()
                .map(sample -> sample.text(sample.minutes() < 60 ? 1 : 3))
                .toList());
    texts.add(
        Folder.text("time,Load (kWh)", Folder.hours(2020).skip(1400).limit(72).map(Folder::row)));
    texts.add(
        Folder.text(
            "Date;Hour;kW",
            Folder.hours(2019)
                .limit(72)
                .map(
                    time -> "0" + time.getDayOfMonth() + ".01.19;" + time.getHour() + ";1.200,5")));
    texts.add("Speed (m/s),Power (kW)\n3,0\n8,40\n12,100\n25,100\n");
    texts.add(
        "1,c,s,USA,2012,35,-101,1100,-6,3\nTitle\nSpeed,Pressure\nm/s,atm\n80,80\n5,0.9\n6,0.9\n7,0.9\n");
    texts.add(
        "{\"radiation_db\": 1, \"hourly\": [{\"time\": \"20190101:1110\", \"G(i)\": 1}, {\"time\": \"20190101:1210\", \"G(i)\": 2}]}");
    texts.add(MeterFilesTest.greenButton(24));
    List<byte[]> files =
        new ArrayList<>(texts.stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toList());
    files.add(
        new Workbook()
            .sheet("Data", Workbook.text("kW"), Stream.of(1, 2, 3).map(Workbook::number))
            .bytes(false));
    Stream.of(
            "nem12.csv",
            "esb-import-export.csv",
            "sce-delivered-and-received.csv",
            "tmy2.tm2",
            "era5-ssrd.csv",
            "usgs-rdb.txt",
            "pjm-day-rows-h2dst.csv",
            "nasa-climatology.csv")
        .map(SampleFilesTest::sample)
        .forEach(files::add);
    return files;
  }

  @Test
  void endInAResultOrAClearError(@TempDir Path path) {
    List<byte[]> files = files();
    Folder folder = new Folder(path);
    int trials = Integer.getInteger("mgrid.trials", 600);
    int read = 0;
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(seed * 7919L);
      folder.write(damaged(files.get(seed % files.size()), random));
      String[] arguments = random.nextBoolean() ? new String[] {"step=1 h"} : new String[0];
      read +=
          survives(
              seed,
              () ->
                  Inspector.inspect(folder.file(), Folder.arguments(arguments)).columns().stream()
                      .mapToDouble(column -> column.used().total() + column.used().mean())
                      .toArray());
      survives(seed, () -> folder.values(new TimeGrid(0, 60, 3), arguments));
      survives(seed, () -> folder.weather(arguments).sun().ghi());
      survives(seed, () -> folder.curve().power());
    }
    assertThat(read).as("files that were still read").isBetween(trials / 10, trials * 9 / 10);
  }

  private static int survives(int seed, Supplier<double[]> reading) {
    try {
      assertThat(Arrays.stream(reading.get())).as("seed " + seed).allMatch(Double::isFinite);
      return 1;
    } catch (BadInputException e) {
      assertThat(e.problem().cause()).as("seed " + seed).contains(Folder.FILE);
      assertThat(e.problem().cure()).as("seed " + seed).isNotEmpty();
      return 0;
    } catch (RuntimeException e) {
      throw new AssertionError("seed " + seed, e);
    }
  }
}
