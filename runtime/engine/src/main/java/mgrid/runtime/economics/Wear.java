package mgrid.runtime.economics;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Settings;

/**
 * What wears a part's units out.
 *
 * @param lives for each limit on its life, the years that a new unit lasts at one year's rate of
 *     use
 * @param fade the share of its new capacity that a year takes
 * @param allowedFade the share that it may lose before it is replaced
 * @param degradation the share of its output that a year takes
 * @param age of the first units as the project starts, in years
 */
record Wear(List<Figure> lives, Figure fade, double allowedFade, double degradation, double age) {
  static Wear of(Settings part) {
    return new Wear(
        List.of(),
        Figure.ZERO,
        1 - part.constant(Years.END_OF_LIFE).orElse(0),
        part.constant(Years.DEGRADATION).orElse(0),
        part.constant(Years.AGE).orElse(0));
  }

  Wear limitedTo(Figure years) {
    return new Wear(
        Stream.concat(lives.stream(), Stream.of(years)).toList(),
        fade,
        allowedFade,
        degradation,
        age);
  }

  Wear fading(Figure share) {
    return new Wear(lives, share, allowedFade, degradation, age);
  }

  Stream<Figure> figures() {
    return Stream.concat(lives.stream(), Stream.of(fade));
  }
}
