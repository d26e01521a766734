package mgrid.report.html;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.kind.DeferrableLoad;
import mgrid.catalogue.kind.Heat;
import mgrid.catalogue.kind.HeatLoad;
import mgrid.catalogue.kind.HeatStore;
import mgrid.catalogue.model.DottedName;
import mgrid.catalogue.model.Part;
import mgrid.report.Amounts;
import mgrid.report.ChosenValues;
import mgrid.runtime.result.Trace.Channel;
import mgrid.runtime.result.Trace.Role;

/** The channels of a trace, with the names and the colours that they have in every chart. */
record Channels(ChosenValues values, List<Channel> all) {
  private static final Map<String, Role> HEAT_ROLES =
      Map.of("demand", Role.DEMAND, "shed", Role.SHED, "charge", Role.INTAKE);

  /** All but those of the heat network. */
  Channels electric() {
    return new Channels(
        values, all.stream().filter(channel -> heatRole(channel).isEmpty()).toList());
  }

  /** Those of the heat network, with the roles that they have in its own balance. */
  Channels heat() {
    return new Channels(
        values,
        all.stream()
            .flatMap(
                channel ->
                    heatRole(channel)
                        .map(
                            role ->
                                new Channel(
                                    channel.name(),
                                    channel.part(),
                                    role,
                                    channel.unit(),
                                    channel.values()))
                        .stream())
            .toList());
  }

  /** A store's own loss comes out of its level, so it is not in the balance. */
  private Optional<Role> heatRole(Channel channel) {
    boolean ofHeat =
        partOf(channel)
            .filter(part -> part.is(HeatLoad.KIND) || part.is(HeatStore.KIND))
            .isPresent();
    String quantity = quantity(channel);
    if (quantity.equals("heat")) {
      return Optional.of(Role.SUPPLY);
    } else if (quantity.equals(Heat.SPILLED.name())) {
      return Optional.of(Role.SPILLED);
    }
    return ofHeat
        ? Optional.of(HEAT_ROLES.getOrDefault(quantity, channel.role()))
        : Optional.empty();
  }

  private static String quantity(Channel channel) {
    return DottedName.of(channel.name()).member();
  }

  /** Those of these roles, in that order, without any that is 0, or a level that stays still. */
  List<Channel> shown(Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> all.stream().filter(channel -> channel.role() == role))
        // Other powers repeat what the balance shows; an energy or a voltage does not.
        .filter(channel -> channel.role() != Role.OTHER || !channel.unit().equals("kW"))
        .filter(channel -> partOf(channel).map(values::isBuilt).orElse(true))
        .filter(channel -> DoubleStream.of(channel.values()).anyMatch(ShortfallMap::isNotRounding))
        .filter(channel -> channel.role() != Role.LEVEL || moves(channel.values()))
        .toList();
  }

  private static boolean moves(double[] level) {
    return DoubleStream.of(level).anyMatch(each -> Math.abs(each - level[0]) > Amounts.ROUNDING);
  }

  /** As in "Bank discharge". */
  String name(Channel channel) {
    if (channel.part().isEmpty()) {
      return values.tables().vocabulary().words(channel.name());
    }
    String quantity = quantity(channel);
    boolean deferrable = partOf(channel).filter(part -> part.is(DeferrableLoad.KIND)).isPresent();
    if (deferrable && (channel.role() == Role.SUPPLY || channel.role() == Role.INTAKE)) {
      return channel.part() + (channel.role() == Role.SUPPLY ? " out of" : " into") + " its store";
    }
    return switch (quantity) {
      case "output" -> channel.part();
      case "shed" -> channel.part() + " unmet";
      default -> channel.part() + " " + quantity.replace('_', ' ');
    };
  }

  String colour(Channel channel) {
    String ofPart =
        partOf(channel).map(part -> Palette.of(part, values.model())).orElse(Palette.ofKind(""));
    return switch (channel.role()) {
      case SHED -> Palette.ALARM;
      case DEMAND -> Palette.INK;
      case LOSS -> "#9aa1aa";
      case SPILLED -> "#d5d9de";
      case INTAKE -> Palette.paler(ofPart, 0.45);
      default -> ofPart;
    };
  }

  private Optional<Part> partOf(Channel channel) {
    return values
        .model()
        .allParts()
        .filter(part -> part.kind().naming() == Kind.Naming.NAMED)
        .filter(part -> part.name().equals(channel.part()))
        .findFirst();
  }
}
