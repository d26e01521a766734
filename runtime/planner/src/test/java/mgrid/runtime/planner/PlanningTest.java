package mgrid.runtime.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.Range;
import mgrid.catalogue.ValueType;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Battery;
import mgrid.catalogue.kind.Planning;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.model.Case;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.problem.Problem;
import org.junit.jupiter.api.Test;

/** The linear programme passes over nothing. */
class PlanningTest {
  private static final Part PROJECT =
      Part.of(Project.KIND, "project").with(Project.LIFETIME, 10).with(Project.DISCOUNT_RATE, 0);

  private static List<String> obstacles(Part part) {
    Case model =
        new Case("base", List.of(), List.of(PROJECT, part), List.of(), List.of(), List.of());
    return Planning.obstacles(model).stream().map(Problem::cause).toList();
  }

  @Test
  void everyPropertyOfEveryKindHasATreatment() {
    assertThat(
            Catalogue.KINDS.stream()
                .filter(kind -> !Planning.NEVER_PLANNED.contains(kind))
                .flatMap(kind -> Stream.concat(Stream.of(kind), kind.children().stream()))
                .flatMap(
                    kind ->
                        kind.properties().stream()
                            .filter(property -> Planning.treatment(kind, property).isEmpty())
                            .map(property -> kind + "." + property.name())))
        .as("state these in their component's constrain, and list them in Treatments")
        .isEmpty();
  }

  @Test
  void anUnknownKindIsRefusedByName() {
    assertThat(obstacles(Part.of(Kind.named("flywheel", ""), "Rotor")))
        .containsExactly("optimal dispatch cannot plan the flywheel Rotor");
  }

  @Test
  void anUnknownPropertyIsRefusedByNameWhereItIsWritten() {
    Property leak = Property.of("self_discharge", ValueType.Quantity.of(Range.SHARE), "").or(0);
    Part bank = Part.of(Battery.KIND.with(leak), "Bank");
    assertThat(obstacles(bank)).isEmpty();
    assertThat(obstacles(bank.with(leak, 0.01)))
        .containsExactly("optimal dispatch cannot plan the self_discharge of Bank");
  }
}
