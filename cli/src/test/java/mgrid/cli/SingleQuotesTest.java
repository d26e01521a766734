package mgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingleQuotesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
      check|--set|'a=3|kW'|--set|'b=1|..|2'|m -> check|--set|a=3 kW|--set|b=1 .. 2|m
      check|--set|'a=3'|m -> check|--set|a=3|m
      check|--set='a=3|kW'|m -> check|--set=a=3 kW|m
      inspect|--step|'15|min' -> inspect|--step|15 min
      inspect|--column|'Load' -> inspect|--column|'Load'
      check|--set|'a=3|kW -> check|--set|'a=3|kW
      check|'s-Hertogenbosch|girls' -> check|'s-Hertogenbosch|girls'
      """)
  void onlyAnOptionsQuotedValueIsJoined(String given, String meant) {
    assertThat(String.join("|", SingleQuotes.removedFrom(given.split("\\|")))).isEqualTo(meant);
  }

  @Test
  void anOverrideWorksAsCmdHandsItOn(@TempDir Path folder) throws IOException {
    Invocation run = Town.in(folder).run("simulate", "--set", "'Genset.rating=10", "kW'");
    assertThat(run.out()).as(run.err()).contains("224,000");
  }
}
