package mgrid.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.ide.completion.Proposal;
import mgrid.ide.completion.Proposals;
import mgrid.ide.help.Help;
import mgrid.ide.text.Edit;
import mgrid.ide.text.Role;
import mgrid.ide.view.Fold;
import mgrid.ide.view.Highlight;
import mgrid.ide.view.OutlineItem;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The answers of the language services, as the protocol's types. */
final class Messages {
  /** Standard types only, which every theme has a colour for. */
  static final List<String> TOKEN_TYPES =
      Stream.of(Role.values()).map(role -> Look.of(role).token()).distinct().toList();

  /** How a role is shown in the text, among proposals and in the outline. */
  private record Look(String token, CompletionItemKind proposal, SymbolKind symbol) {
    static Look of(Role role) {
      return switch (role) {
        case KEYWORD -> new Look("keyword", CompletionItemKind.Keyword, SymbolKind.Key);
        case KIND -> new Look("keyword", CompletionItemKind.Class, SymbolKind.Module);
        case NAME -> new Look("class", CompletionItemKind.Reference, SymbolKind.Class);
        case PARAM -> new Look("parameter", CompletionItemKind.Variable, SymbolKind.Variable);
        case PROPERTY -> new Look("property", CompletionItemKind.Property, SymbolKind.Property);
        case METRIC -> new Look("method", CompletionItemKind.Value, SymbolKind.Method);
        case FUNCTION -> new Look("function", CompletionItemKind.Function, SymbolKind.Function);
        case CHOICE -> new Look("enumMember", CompletionItemKind.EnumMember, SymbolKind.EnumMember);
        case NUMBER -> new Look("number", CompletionItemKind.Value, SymbolKind.Number);
        case UNIT -> new Look("type", CompletionItemKind.Unit, SymbolKind.Constant);
        case STRING -> new Look("string", CompletionItemKind.File, SymbolKind.String);
        case COMMENT -> new Look("comment", CompletionItemKind.Text, SymbolKind.String);
      };
    }
  }

  private Messages() {}

  static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic found) {
    DiagnosticSeverity severity =
        switch (found.problem().severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    return new org.eclipse.lsp4j.Diagnostic(
        Positions.range(found.span()),
        found.problem().message(),
        severity,
        "mgrid",
        found.problem().code());
  }

  static TextEdit edit(Edit edit) {
    return new TextEdit(Positions.range(edit.span()), edit.replacement());
  }

  static MarkupContent markup(Help help, boolean markdown) {
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, help.markdown())
        : new MarkupContent(MarkupKind.PLAINTEXT, help.plainText());
  }

  static CompletionList completions(Proposals proposals, Client client) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals.items()) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(Look.of(proposal.role()).proposal());
      item.setDetail(proposal.detail());
      item.setDocumentation(markup(proposal.help(), client.markdownHelp()));
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      // An editor that expands snippets indents their lines itself.
      boolean expands = client.snippets() && !proposal.snippet().fields().isEmpty();
      String text =
          expands ? proposal.snippet().withTabStops() : onOneLine(proposal.snippet().text());
      item.setInsertTextFormat(expands ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(Either.forLeft(edit(new Edit(proposals.replaced(), text))));
      items.add(item);
    }
    return new CompletionList(proposals.incomplete(), items);
  }

  /**
   * An editor with no snippets may insert a proposal as one word. Neovim then writes a line break
   * as NUL.
   */
  private static String onOneLine(String text) {
    return text.replaceAll("\\{\\n\\s*", "{ ")
        .replaceAll("\\n\\s*}", " }")
        .replaceAll("\\n$", "")
        .replaceAll("\\n\\s*", "  ");
  }

  static DocumentSymbol symbol(OutlineItem item) {
    return new DocumentSymbol(
        item.name(),
        Look.of(item.role()).symbol(),
        Positions.range(item.whole()),
        Positions.range(item.word()),
        item.detail(),
        item.children().stream().map(Messages::symbol).toList());
  }

  /** For an editor that cannot show a tree. The protocol has only a deprecated type for that. */
  @SuppressWarnings("deprecation")
  static Stream<SymbolInformation> flatSymbols(OutlineItem item, String uri) {
    Location place = new Location(uri, Positions.range(item.whole()));
    return Stream.concat(
        Stream.of(new SymbolInformation(item.name(), Look.of(item.role()).symbol(), place)),
        item.children().stream().flatMap(child -> flatSymbols(child, uri)));
  }

  /** A closing bracket stays in sight, as editors have it. */
  static FoldingRange fold(Fold fold) {
    Span span = fold.span();
    int last = span.atEnd().line() - 1;
    boolean closes = !fold.comment() && span.source().line(last).strip().matches("[})\\]].*");
    FoldingRange range = new FoldingRange(span.line() - 1, closes ? last - 1 : last);
    range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
    return range;
  }

  /** Five numbers to a token, each place relative to the one before. No token spans lines. */
  static SemanticTokens tokens(Source source, List<Highlight> highlights) {
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    int lastColumn = 0;
    for (Highlight highlight : highlights) {
      int type = TOKEN_TYPES.indexOf(Look.of(highlight.role()).token());
      for (int line = source.lineOf(highlight.start());
          line <= source.lineOf(highlight.end());
          line++) {
        int lineStart = source.startOfLine(line);
        int column = Math.max(0, highlight.start() - lineStart);
        int end =
            line < source.lineOf(highlight.end())
                ? source.line(line).length()
                : highlight.end() - lineStart;
        if (end > column) {
          int shift = line == lastLine ? column - lastColumn : column;
          data.addAll(List.of(line - lastLine, shift, end - column, type, 0));
          lastLine = line;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }
}
