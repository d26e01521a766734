package mgrid.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mgrid.dsl.source.Source;
import mgrid.dsl.structure.ModelFiles;
import mgrid.generator.Compilation;
import mgrid.generator.ModelCompiler;
import mgrid.report.Json;
import mgrid.report.portfolio.SiteResult;
import mgrid.runtime.reader.source.SharedFiles;
import mgrid.runtime.weather.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteOptimizerTest {
  @TempDir Path folder;

  /** As on a worker: the job comes as JSON, and none of the user's files is there. */
  @Test
  void copiesOfTheFilesGiveTheSameResultAndMessages(@TempDir Path worker, @TempDir Path elsewhere)
      throws IOException {
    Path absolute =
        Files.writeString(elsewhere.resolve("far.csv"), "Load (kWatts)\n" + "2\n".repeat(24));
    Towns towns =
        Towns.in(
            folder,
            "site,Homes.demand\nNear,file(\"meters/a.csv\")\nFar,\"file(\"\""
                + absolute
                + "\"\", unit = kW)\"\nBad,file(\"bad.csv\")\n");
    towns.write("towns.mgrid", Towns.MODEL + "import \"lib/pump.mgrid\"\n");
    towns.write(
        "lib/pump.mgrid",
        "library Pump\nload Water { demand = file(\"pump.csv\", column = \"Load\") }\n");
    towns.writeLoad("lib/pump.csv", 5);
    towns.writeLoad("meters/a.csv", 1);
    towns.write("bad.csv", "Load (kW)\n1\nx\n3\n");
    List<SiteJob> jobs = new ArrayList<>();
    List<SiteResult> here = new ArrayList<>();
    Map<String, Path> copies = new HashMap<>();
    AtomicReference<String> sent = new AtomicReference<>();
    towns.run(
        (template, sites, done) -> {
          sent.set(Json.write(template));
          jobs.addAll(sites);
          SiteRunner.onThreads(1)
              .run(template, sites, done.andThen((job, result) -> here.add(result)));
        },
        progress -> {});
    Template template = Json.read(sent.get(), Template.class).orElseThrow();
    for (ModelText.NamedFile file :
        jobs.stream().flatMap(job -> template.filesOf(job).stream()).toList()) {
      if (!copies.containsKey(file.sha256())) {
        copies.put(file.sha256(), Files.move(Path.of(file.path()), worker.resolve(file.sha256())));
      }
    }
    Files.delete(folder.resolve("lib/pump.mgrid"));
    Files.delete(folder.resolve("towns.mgrid"));

    List<SiteResult> there =
        jobs.stream().map(job -> new SiteOptimizer().optimize(template, job, copies)).toList();

    assertThat(towns.column("Genset.rating (kW)")).containsExactly("6", "7", "");
    assertThat(here.get(1).warnings()).anyMatch(each -> each.cause().contains("far.csv"));
    assertThat(there).isEqualTo(here);
  }

  @Test
  void aSharedFileIsParsedOnceAndWarnsEachTime() throws IOException {
    Towns towns = Towns.in(folder, "");
    SharedFiles shared = new SharedFiles();
    Source model =
        Source.ofFile(
            folder.resolve("towns.mgrid"),
            Towns.MODEL + "site { wind = file(\"wind.csv\", height = 10 m) }\n");
    Supplier<Compilation> compile =
        () -> ModelCompiler.compileText(model, List.of(), ModelFiles.Loader.DISK, shared);
    Function<Compilation, Weather> wind =
        each -> each.configuration().orElseThrow().data().weather().values().iterator().next();
    towns.write(
        "wind.csv",
        "Hour,Wind speed (m/s)\n"
            + IntStream.range(0, 8760)
                .mapToObj(hour -> hour + "," + (hour == 9 ? "" : 1 + hour % 7) + "\n")
                .collect(Collectors.joining()));

    Compilation first = compile.get();
    Compilation second = compile.get();
    towns.write("wind.csv", "Wind speed (m/s)\n" + "4\n5\n".repeat(4380));

    assertThat(wind.apply(second)).isSameAs(wind.apply(first));
    assertThat(second.problems())
        .isEqualTo(first.problems())
        .anyMatch(each -> each.message().contains("wind.csv"));
    assertThat(wind.apply(compile.get())).isNotSameAs(wind.apply(first));
  }
}
