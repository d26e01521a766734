package mgrid.report.html;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.model.Part;
import mgrid.report.ChosenValues;
import mgrid.runtime.result.Trace.Channel;
import mgrid.runtime.result.Trace.Role;

/** The channels of a trace, with the names and the colours that they have in every chart. */
record Channels(ChosenValues values, List<Channel> all) {

  /** Those of these roles, in that order, without those that are 0 throughout. */
  List<Channel> shown(Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> all.stream().filter(channel -> channel.role() == role))
        // Other powers repeat what the balance shows; an energy or a voltage does not.
        .filter(channel -> channel.role() != Role.OTHER || !channel.unit().equals("kW"))
        .filter(channel -> partOf(channel).map(values::isBuilt).orElse(true))
        .filter(channel -> DoubleStream.of(channel.values()).anyMatch(ShortfallMap::isNotRounding))
        .toList();
  }

  /** As in "Bank discharge". */
  String name(Channel channel) {
    if (channel.part().isEmpty()) {
      return values.tables().vocabulary().words(channel.name());
    }
    String quantity = channel.name().substring(channel.name().lastIndexOf('.') + 1);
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

  Optional<Part> partOf(Channel channel) {
    return values
        .model()
        .allParts()
        .filter(part -> part.kind().naming() == Kind.Naming.NAMED)
        .filter(part -> part.name().equals(channel.part()))
        .findFirst();
  }
}
