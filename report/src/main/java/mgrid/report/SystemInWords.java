package mgrid.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.catalogue.Kind;
import mgrid.catalogue.kind.Equipment;
import mgrid.catalogue.kind.Grid;
import mgrid.catalogue.kind.Plant;
import mgrid.catalogue.kind.Years;
import mgrid.catalogue.model.Part;
import mgrid.runtime.result.CaseResult;

/** The equipment that a case builds, as sentences. */
record SystemInWords(ChosenValues values) {
  private static final int MOST_IN_A_SENTENCE = 4;

  /** All but what is in a plant. */
  List<String> main() {
    List<Part> own = built(values.model().parts().stream());
    List<String> sentences = new ArrayList<>(has(heading(), own));
    int plants = plantsBuilt().size();
    if (plants > 0) {
      sentences.add(subject(sentences) + " has " + Amounts.count(plants, "plant") + ".");
    }
    String subject = subject(sentences);
    sentences.addAll(additions(own));
    List<String> unbuilt =
        values
            .model()
            .allParts()
            .filter(part -> !values.isBuilt(part))
            .map(part -> part.name() + " (" + Vocabulary.words(part.kind()) + ")")
            .toList();
    if (!unbuilt.isEmpty()) {
      sentences.add(subject + " leaves out " + Vocabulary.listed(unbuilt) + ".");
    }
    return sentences;
  }

  /** A paragraph for each plant on the network. */
  List<List<String>> plants() {
    return plantsBuilt().stream().map(this::plant).toList();
  }

  private List<String> plant(Part plant) {
    List<Part> own = built(plant.children().stream());
    String node = Amounts.exact(values.number(plant, Plant.NODE).orElseThrow());
    String name = "Plant " + plant.name();
    List<String> sentences = has(name + ", at node " + node + ",", own);
    if (sentences.isEmpty()) {
      sentences.add(name + " is at node " + node + ".");
    }
    sentences.addAll(additions(own));
    return sentences;
  }

  private String heading() {
    CaseResult result = values.result();
    if (result.search().isEmpty()) {
      return "The system";
    }
    if (!result.feasible()) {
      return "The nearest system that was found";
    }
    return result.front().isEmpty()
        ? "The recommended system"
        : "The system with " + values.tables().bestOfFirstGoal();
  }

  private String subject(List<String> earlier) {
    return earlier.isEmpty() ? heading() : "It";
  }

  private List<Part> plantsBuilt() {
    return values.model().all(Plant.KIND).stream()
        .filter(plant -> !built(plant.children().stream()).isEmpty())
        .toList();
  }

  private List<Part> built(Stream<Part> parts) {
    return parts
        .filter(part -> Equipment.is(part) && values.isBuilt(part) && !values.size(part).isEmpty())
        .toList();
  }

  /** What is built at the start, by kind. */
  private List<String> has(String subject, List<Part> parts) {
    Map<Kind, List<String>> sizes = new LinkedHashMap<>();
    parts.stream()
        .filter(part -> !part.is(Grid.KIND) && yearsUntil(part) == 0)
        .forEach(
            part ->
                sizes
                    .computeIfAbsent(part.kind(), kind -> new ArrayList<>())
                    .add(values.size(part)));
    List<String> amounts =
        sizes.entrySet().stream()
            .map(
                each ->
                    String.join(" + ", each.getValue()) + " " + Vocabulary.amountOf(each.getKey()))
            .toList();
    List<String> sentences = new ArrayList<>();
    for (int from = 0; from < amounts.size(); from += MOST_IN_A_SENTENCE) {
      List<String> some =
          amounts.subList(from, Math.min(amounts.size(), from + MOST_IN_A_SENTENCE));
      sentences.add(
          (from == 0 ? subject + " has " : "It also has ") + Vocabulary.listed(some) + ".");
    }
    return sentences;
  }

  /** The grid connections, and what is built later. */
  private List<String> additions(List<Part> parts) {
    List<String> sentences = new ArrayList<>();
    for (Part part : parts) {
      if (part.is(Grid.KIND)) {
        sentences.add("The grid connection is " + values.size(part) + ".");
      } else if (yearsUntil(part) > 0) {
        sentences.add(
            "After "
                + Amounts.count(yearsUntil(part), "year")
                + " it gains "
                + values.size(part)
                + " "
                + Vocabulary.amountOf(part.kind())
                + ".");
      }
    }
    return sentences;
  }

  private long yearsUntil(Part part) {
    return Math.round(values.number(part, Years.INSTALLED_IN).orElse(0.0));
  }
}
