package mgrid.distribution.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A build may add to what a release offered, and may take nothing from it. */
class PromisedNamesTest {
  static final Path RELEASE =
      Path.of(System.getProperty("mgrid.root"), "distribution/src/test/resources/release-1");

  /** Today's lists are left in target/offer, from where the next release is frozen. */
  @ParameterizedTest
  @EnumSource
  void everythingThatWasReleasedIsStillOffered(Offer offer) throws IOException {
    List<String> today = offer.lines();
    Path target = Path.of(System.getProperty("mgrid.root"), "distribution/target/offer");
    Files.write(Files.createDirectories(target).resolve(offer.fileName()), today);

    List<String> released = Files.readAllLines(RELEASE.resolve(offer.fileName()));
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !today.contains(line)))
        .as("released, and no longer offered")
        .isEmpty();
  }
}
