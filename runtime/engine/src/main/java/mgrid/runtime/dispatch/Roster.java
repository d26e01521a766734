package mgrid.runtime.dispatch;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import mgrid.catalogue.Property;
import mgrid.catalogue.kind.Converter;
import mgrid.catalogue.kind.Dispatch;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Generator;
import mgrid.catalogue.kind.Wiring;
import mgrid.catalogue.model.Formula;
import mgrid.catalogue.model.Part;
import mgrid.catalogue.model.Settings;
import mgrid.catalogue.model.Value;
import mgrid.runtime.component.CaseScope;
import mgrid.runtime.component.Component;
import mgrid.runtime.component.Components;
import mgrid.runtime.component.Fleet;
import mgrid.runtime.component.GeneratorSet;
import mgrid.runtime.component.PartScope;
import mgrid.runtime.component.PowerConverter;
import mgrid.runtime.component.Taker;
import mgrid.runtime.component.bus.Buses;
import mgrid.runtime.kernel.Graph;

/** The components of one microgrid, and the order in which dispatch turns to them. */
final class Roster {
  private final CaseScope context;
  private final Map<Part, Component> components = new LinkedHashMap<>();
  private final PartScope dispatch;

  private final Dispatch.Strategy byDefault;

  Roster(CaseScope context, List<Part> parts, Dispatch.Strategy byDefault) {
    this.context = context;
    this.byDefault = byDefault;
    parts.stream()
        .filter(Components::simulates)
        .forEach(part -> components.put(part, context.component(part)));
    Part written =
        parts.stream()
            .filter(part -> part.is(Dispatch.KIND) && !part.settings().written().isEmpty())
            .findFirst()
            .orElseGet(() -> context.model().single(Dispatch.KIND));
    dispatch = context.scope(written);
    if (context.schedules().isEmpty()) {
      formFleets();
      warnOfDearerFirst();
    }
  }

  Part partOf(Component component) {
    return components.entrySet().stream()
        .filter(each -> each.getValue().equals(component))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  Graph graph() {
    return context.graph();
  }

  /** The {@code dispatch} declaration. */
  PartScope dispatch() {
    return dispatch;
  }

  Dispatch.Strategy strategy() {
    Settings settings = dispatch.part().settings();
    return settings.isWritten(Dispatch.STRATEGY)
        ? settings.choice(Dispatch.STRATEGY, Dispatch.Strategy.class)
        : byDefault;
  }

  /** As they are declared. */
  <T> List<T> all(Class<T> type) {
    return components.values().stream()
        .distinct()
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The suppliers of a type, in the order they are asked. */
  <T> List<T> suppliers(Class<T> type) {
    return ordered(Dispatch.ORDER, Dispatch.SUPPLIERS, type);
  }

  List<Taker> takers() {
    return ordered(Dispatch.CHARGE_ORDER, Dispatch.TAKERS, Taker.class);
  }

  Buses emptyBuses() {
    List<Part> parts = List.copyOf(components.keySet());
    List<Part> links = Wiring.usesBothBuses(parts) ? Wiring.links(parts) : List.of();
    // A schedule counts on the most efficient converter being loaded first.
    Comparator<Part> order =
        Comparator.comparingDouble(
            link -> context.schedules().isPresent() ? -bestEfficiency(link) : 0);
    return Buses.empty(
        graph(),
        links.stream()
            .sorted(order)
            .map(link -> ((PowerConverter) context.component(link)).conversion())
            .toList());
  }

  private double bestEfficiency(Part link) {
    Settings settings = link.settings();
    return context
        .model()
        .highest(
            settings
                .quantity(Converter.EFFICIENCY)
                .formula()
                .combine(
                    Formula.Operator.MULTIPLY,
                    settings.quantity(Equipment.AVAILABILITY).formula()));
  }

  /** The generators that the order does not name work together, where they share a bus. */
  private void formFleets() {
    List<Value> order = dispatch.part().settings().items(Dispatch.ORDER, Value.class);
    List<Part> unnamed =
        components.keySet().stream()
            .filter(
                part ->
                    part.is(Generator.KIND) && !order.contains(new Value.Reference(part.name())))
            .toList();
    for (Equipment.Bus bus : Equipment.Bus.values()) {
      List<Part> members =
          unnamed.stream()
              .filter(part -> Wiring.busOf(part) == bus && !part.settings().has(Equipment.VIA))
              .toList();
      List<GeneratorSet> sets =
          members.stream().map(context::component).map(GeneratorSet.class::cast).toList();
      if (sets.size() > 1 && Fleet.combinations(sets) <= Fleet.MOST_COMBINATIONS) {
        Fleet fleet = new Fleet(sets);
        members.forEach(part -> components.put(part, fleet));
      }
    }
    if (unnamed.stream().map(components::get).distinct().count() > 1) {
      context.ledger().add(OrderCautions.noFleet(unnamed));
    }
  }

  private void warnOfDearerFirst() {
    List<Part> asked = inOrder(Dispatch.ORDER, Dispatch.SUPPLIERS).toList();
    for (int first = 0; first < asked.size(); first++) {
      for (Part later : asked.subList(first + 1, asked.size())) {
        if (!Objects.equals(components.get(asked.get(first)), components.get(later))) {
          OrderCautions.dearerFirst(context, asked.get(first), later)
              .ifPresent(context.ledger()::add);
        }
      }
    }
  }

  private <T> List<T> ordered(Property order, List<String> kinds, Class<T> type) {
    return inOrder(order, kinds)
        .map(components::get)
        .distinct()
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Those that the model lists, by name or by kind, then the others in the default order. */
  private Stream<Part> inOrder(Property order, List<String> kinds) {
    List<Value> listed =
        context.schedules().isPresent()
            ? List.of()
            : dispatch.part().settings().items(order, Value.class);
    return Stream.concat(listed.stream(), kinds.stream().map(Value.Word::new))
        .flatMap(entry -> components.keySet().stream().filter(part -> names(entry, part)))
        .distinct();
  }

  private static boolean names(Value entry, Part part) {
    return entry.equals(new Value.Reference(part.name()))
        || entry.equals(new Value.Word(part.kind().word()));
  }
}
