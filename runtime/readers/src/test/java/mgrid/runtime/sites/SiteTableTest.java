package mgrid.runtime.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgrid.catalogue.problem.BadInputException;
import mgrid.runtime.table.Origin;
import mgrid.runtime.table.Row;
import mgrid.runtime.table.RowFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTableTest {
  @TempDir Path folder;

  /** A bar stands for the end of a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      site,a (kW)|A,12.5 # 12.5 kW
      site,a [kW]|A,2 MW # 2 MW
      site,a (%)|A,5% # 5 %
      site,a (-)|A,1e3 # 1000
      site,a|A,1.234 # 1.234
      site,a,b|A,"1,234",0.5 # 1234
      site;a;b|A;1.234;0,5 # 1234
      site;a|A;1,234|B;0,5 # 1.234
      site;a|A;1 200,5 kWh/day # 1200.5 kWh/day
      site,a (kW)|A,0 .. 50 step 5 # 0 kW .. 50 kW step 5 kW
      site,a (kW)|A,"[1, 2]" # [1, 2] kW
      site,a (%)|A,1 + 2 # (1 + 2) * 1 %
      site,a (kW)|A,file("a.csv") # file("a.csv")
      Our villages||Site,a|A,none # none
      """)
  void aCellBecomesAValueOfTheLanguage(String text, String value) throws IOException {
    SiteTable table = table(text);

    assertThat(firstValue(table).replaceAll(" +", " ")).isEqualTo(value);
    assertThat(table.columns().get(0).name()).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"site;a|A;1.234", "site,a|A,\"1,234\"", "site;a|A;1,234|B;0,5|C;0.5"})
  void aMarkThatNothingSettlesIsNotGuessed(String text) throws IOException {
    SiteTable table = table(text);

    assertThatThrownBy(() -> firstValue(table))
        .hasMessageContaining("a decimal separator or a thousands separator");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      name,a|A,1 # has no column called site
      site,a # no sites
      site,a|A,1|B,2|A,3 # line 4: the site "A" is already on line 2
      site,a (kW),a (MW)|A,1,2 # two columns are called "a"
      site,a|A,1|,2 # line 3: the row has no name
      site,a|A,1|B,2|Total,3 # "Total" names a sum of rows
      site,,a|A,1,2 # column 2 holds "1", and has no heading
      """)
  void aFaultOfTheWholeTableIsRefused(String text, String message) {
    assertThatThrownBy(() -> table(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n/a", "-", "#DIV/0!", "NaN"})
  void aMarkForAMissingValueIsNotAnEmptyCell(String mark) throws IOException {
    SiteTable table = table("site,a (kW)|A," + mark);

    assertThatThrownBy(() -> firstValue(table)).hasMessageContaining("marks a missing value");
  }

  @Test
  void namesThatShareAHashAreNoRepeat() throws IOException {
    assertThat("Aa".hashCode()).isEqualTo("BB".hashCode());
    assertThat(table("site,a|Aa,1|BB,2").size()).isEqualTo(2);
  }

  private static String firstValue(SiteTable table) {
    List<Row> rows = new ArrayList<>();
    table.forEach(rows::add);
    return table.valueOf(rows.get(0), table.columns().get(0));
  }

  private SiteTable table(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("sites.csv"), text.replace('|', '\n'));
    Origin origin = new Origin("sites.csv", problem -> {});
    return new SiteTable(RowFiles.open(file, origin, Optional.empty(), false), origin);
  }
}
