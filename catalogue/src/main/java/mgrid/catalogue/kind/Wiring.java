package mgrid.catalogue.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mgrid.catalogue.Trait;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;

/** Which parts are on which bus, and the checks that power can get from one to another. */
public final class Wiring {
  private Wiring() {}

  /** Whether power flows between a part and a bus. It does not for a tank or a reformer. */
  public static boolean isOnABus(Part part) {
    return part.kind().has(Trait.ON_A_BUS);
  }

  public static Equipment.Bus busOf(Part part) {
    return part.settings().choice(Equipment.BUS, Equipment.Bus.class);
  }

  /** The converters that join the buses: those that no {@code via} names. */
  public static List<Part> links(List<Part> parts) {
    return parts.stream()
        .filter(part -> part.is(Converter.KIND) && usersOf(part.name(), parts).isEmpty())
        .toList();
  }

  public static boolean usesBothBuses(List<Part> parts) {
    return parts.stream().filter(Wiring::isOnABus).map(Wiring::busOf).distinct().count() > 1;
  }

  static void isConnected(Part part, Case model, Consumer<Problem> problems) {
    List<Part> parts = new ArrayList<>(model.beside(part));
    if (!model.parts().contains(part)) {
      parts.add(Part.of(Load.KIND, "")); // That of a plant's node, which is on the AC bus.
    }
    boolean onDc = isOnABus(part) && busOf(part) == Equipment.Bus.DC;
    if (onDc && usesBothBuses(parts) && links(parts).isEmpty()) {
      problems.accept(
          Problem.error(
                  "no-converter",
                  part.name() + " is on the DC bus, but no converter joins the DC and AC buses",
                  "add a converter that no part names with via, or write bus = ac")
              .at(part.name(), Equipment.BUS.name()));
    }
    if (part.is(Converter.KIND) && links(parts).contains(part) && !usesBothBuses(parts)) {
      problems.accept(
          Problem.warning(
                  "idle-converter",
                  part.name() + " has nothing to convert: every part is on one bus",
                  "move a part to the DC bus with bus = dc, or name this converter in a"
                      + " part's via")
              .at(part.name()));
    }
    part.settings()
        .reference(Equipment.VIA)
        .flatMap(converter -> viaProblem(part, converter, model))
        .ifPresent(problem -> problems.accept(problem.at(part.name(), Equipment.VIA.name())));
  }

  private static Optional<Problem> viaProblem(Part part, String converter, Case model) {
    if (!isOnABus(part)) {
      String cause = "no power flows between a " + part.kind().word() + " and a bus";
      return Optional.of(Problem.error("idle-via", cause, "remove via"));
    }
    Part first = usersOf(converter, model.allParts().toList()).get(0);
    if (first.equals(part)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.error(
            "shared-via",
            converter + " is already the converter of " + first.name(),
            "give each part its own converter, or remove both vias and put the"
                + " parts on the DC bus"));
  }

  private static List<Part> usersOf(String converter, List<Part> parts) {
    return parts.stream()
        .filter(part -> part.settings().reference(Equipment.VIA).equals(Optional.of(converter)))
        .toList();
  }
}
