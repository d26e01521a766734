package mgrid.ide.completion;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.Default;
import mgrid.catalogue.Kind;
import mgrid.catalogue.Property;
import mgrid.catalogue.index.Catalogue;
import mgrid.catalogue.kind.Project;
import mgrid.catalogue.kind.Search;
import mgrid.dsl.structure.Element;
import mgrid.dsl.structure.Names;
import mgrid.dsl.structure.Scope;
import mgrid.dsl.structure.Structure;
import mgrid.dsl.structure.Symbol;
import mgrid.dsl.structure.Types;
import mgrid.dsl.syntax.Token;
import mgrid.ide.help.Descriptions;
import mgrid.ide.help.Help;
import mgrid.ide.help.Keywords;
import mgrid.ide.text.Entry;
import mgrid.ide.text.EntryMeaning;
import mgrid.ide.text.Role;
import mgrid.ide.text.WrittenCall;

/** Proposes what can begin a statement, and the words of a declaration's head. */
record StatementProposals(Cursor cursor, Structure structure, Descriptions descriptions) {

  /** For the first word of a file. */
  Stream<Proposal> headers() {
    Snippet project = snippets().declaration(Project.KIND, structure.top());
    boolean empty = cursor.next() == cursor.tokens().size();
    Snippet model = Snippet.of("microgrid ").field("Name");
    return Stream.of(
        keyword("microgrid", empty ? model.then("\n\n").then(project).then("\n") : model),
        keyword("library", Snippet.of("library ").field("Name")));
  }

  Stream<Proposal> all() {
    Optional<Entry> block = cursor.block();
    if (block.isEmpty()) {
      return Stream.concat(kinds(Catalogue.KINDS, cursor.skeleton().top()), directives());
    }
    if (block.get().is("scenario")) {
      return targets();
    }
    if (block.get().is("baseline")) {
      return Stream.concat(targets(), directives().filter(each -> each.label().equals("require")));
    }
    return block.get().kind().stream()
        .flatMap(
            kind ->
                Stream.concat(
                    properties(kind, block.get()), kinds(kind.children(), block.get().children())));
  }

  /** What a scenario or a sweep can start with: a param, or the owner of a property. */
  Stream<Proposal> targets() {
    return Names.visible(structure.top()).entrySet().stream()
        .filter(each -> !(each.getValue() instanceof Symbol.Measured))
        .map(each -> ValueProposals.name(each.getKey(), each.getValue(), descriptions));
  }

  /** The parameters that a call does not have yet. */
  Stream<Proposal> arguments(WrittenCall call) {
    WrittenCall.Argument typed = call.argumentAt(cursor.index());
    Set<Property> given =
        call.arguments().stream()
            .filter(argument -> !argument.equals(typed))
            .flatMap(argument -> call.parameterOf(argument).stream())
            .collect(Collectors.toSet());
    return keys(
        call.function().parameters().stream().filter(each -> !given.contains(each)), Set.of());
  }

  Stream<Proposal> inHead(Entry entry) {
    int position = cursor.index() - entry.head();
    if (position == 0) {
      return Catalogue.allKinds().stream()
          .filter(kind -> kind.naming() == Kind.Naming.NAMED)
          .map(kind -> Proposal.word(kind.word(), Role.KIND, "", descriptions.of(kind)));
    }
    return entry.kind().stream().flatMap(kind -> afterKind(kind, position));
  }

  Proposal keyword(String word, Snippet snippet) {
    Help help = Keywords.help(word).orElseThrow();
    return unlessWritten(Proposal.word(word, Role.KEYWORD, "", help), snippet);
  }

  private Stream<Proposal> afterKind(Kind kind, int position) {
    List<Element> templates =
        structure.templates().values().stream().filter(each -> each.kind().equals(kind)).toList();
    if (cursor.before().is("extends")) {
      return templates.stream()
          .map(each -> Proposal.word(each.name(), Role.NAME, "template", descriptions.of(each)));
    }
    if (position == 1 && kind.naming() != Kind.Naming.SINGLE) {
      return kind.variants().stream()
          .map(variant -> Proposal.word(variant, Role.CHOICE, "", descriptions.of(kind)));
    }
    return position <= 2 && !templates.isEmpty()
        ? Stream.of(
            Proposal.word("extends", Role.KEYWORD, "", Keywords.help("extends").orElseThrow()))
        : Stream.empty();
  }

  private Stream<Proposal> directives() {
    return Stream.of(
        keyword("param", Snippet.of("param ").field("name").then(" = ").field("1")),
        keyword("minimize", Snippet.of("minimize ").field("npc")),
        keyword("maximize", Snippet.of("maximize ").field("renewable_fraction")),
        keyword("require", Snippet.of("require ").field("lpsp").then(" <= ").field("1 %")),
        keyword(
            "scenario", Snippet.of("scenario ").field("Name").then(" {\n  ").field("").then("\n}")),
        keyword(
            "baseline",
            Snippet.of("baseline ").field("Today").then(" {\n  ").field("").then("\n}")),
        keyword("sweep", Snippet.of("sweep ").field("").then(" = [").field("").then("]")),
        keyword("import", Snippet.of("import \"").field("").then("\"")),
        keyword("template", Snippet.of("template ")));
  }

  /** A kind that has no name is left out once it is declared. */
  private Stream<Proposal> kinds(List<Kind> allowed, List<Entry> siblings) {
    Scope scope = EntryMeaning.scopeIn(cursor.block(), structure);
    Set<Kind> declared =
        others(siblings).flatMap(entry -> entry.kind().stream()).collect(Collectors.toSet());
    return allowed.stream()
        .filter(kind -> kind.naming() == Kind.Naming.NAMED || !declared.contains(kind))
        .map(
            kind ->
                unlessWritten(
                    Proposal.word(kind.word(), Role.KIND, kind.meaning(), descriptions.of(kind)),
                    snippets().declaration(kind, scope)));
  }

  private Stream<Proposal> properties(Kind kind, Entry block) {
    Set<String> written =
        others(block.children()).flatMap(each -> each.key().stream()).collect(Collectors.toSet());
    String variant = block.name().map(Token::text).orElse("");
    Set<String> held = new HashSet<>(written);
    EntryMeaning.elementOf(block, structure)
        .ifPresent(
            element ->
                kind.properties().stream()
                    .filter(property -> !element.assignments(property).isEmpty())
                    .forEach(property -> held.add(property.name())));
    return keys(
        kind.properties().stream()
            .filter(property -> !written.contains(property.name()))
            .filter(property -> !kind.equals(Search.KIND) || Search.reads(variant, property)),
        held);
  }

  /**
   * Those that are still required come first.
   *
   * @param held the names of the properties that have a value, if only from a template
   */
  private Stream<Proposal> keys(Stream<Property> properties, Set<String> held) {
    Predicate<Property> isDue =
        property ->
            !held.contains(property.name())
                && Types.effective(property.byDefault(), held::contains)
                    instanceof Default.Required;
    return properties
        .sorted(Comparator.comparing(property -> !isDue.test(property)))
        .map(
            property -> {
              String detail =
                  (isDue.test(property) ? "required: " : "") + descriptions.brief(property);
              Proposal name =
                  Proposal.word(property.name(), Role.PROPERTY, detail, descriptions.of(property));
              return cursor.isFollowedBy("=") ? name : name.inserting(snippets().key(property));
            });
  }

  /** Where the rest of the statement is already on the line, only its first word is inserted. */
  private Proposal unlessWritten(Proposal word, Snippet whole) {
    return cursor.following().filter(token -> !token.is("}")).isPresent()
        ? word
        : word.inserting(whole);
  }

  /** The entries but the one that is being typed. */
  private Stream<Entry> others(List<Entry> entries) {
    boolean typing = cursor.word().start() < cursor.word().end();
    return entries.stream().filter(entry -> !typing || entry.first() != cursor.index());
  }

  private Snippets snippets() {
    return new Snippets(descriptions.currency());
  }
}
