package mgrid.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MavenWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run mgrid optimize --lock                | run mvn mgrid:optimize -Dmgrid.lock
      write it as in --set "Array.rating=3 kW" | write it as in -Dmgrid.set="Array.rating=3 kW"
      --set fixes fuel_price                   | -Dmgrid.set fixes fuel_price
      a later release of mgrid wrote a.mgrid   | a later release of mgrid wrote a.mgrid
      """)
  void namesMavensCure(String message, String forMaven) {
    assertThat(MavenWords.of(message)).isEqualTo(forMaven);
  }
}
