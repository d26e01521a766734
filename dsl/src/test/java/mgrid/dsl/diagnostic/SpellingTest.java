package mgrid.dsl.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "ratng,rating",
    "ratign,rating",
    "Rating,rating",
    "baterry,battery",
    "maintainance,maintenance",
    "efficency,efficiency",
    "HubHeight,hub_height",
    "height,hub_height",
    "repl,replacement",
    "lifetiem,lifetime",
    "min_lod,min_load"
  })
  void aSlipIsRecognised(String typed, String meant) {
    assertThat(Spelling.nearest(typed, List.of("tilt", meant, "capital"))).contains(meant);
  }

  @ParameterizedTest
  @CsvSource({
    "tracking,rating",
    "heating,rating",
    "routing,rating",
    "cabling,rating",
    "mounting,count",
    "shading,rating",
    "soiling,rating",
    "capital,capacity",
    "max_load,min_load",
    "max_level,min_level",
    "export_limit,import_limit",
    "age,salvage_base",
    "year,shear",
    "ramp,tap",
    "rate,generator",
    "dc,ac",
    "location,duration"
  })
  void anotherWordIsNoSlip(String typed, String known) {
    assertThat(Spelling.nearest(typed, List.of(known))).isEmpty();
  }
}
