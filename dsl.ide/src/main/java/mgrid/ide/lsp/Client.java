package mgrid.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor says it can show. Any part of its capabilities may be left out. */
record Client(
    boolean snippets,
    boolean markdownHover,
    boolean markdownHelp,
    boolean nestedSymbols,
    Fixes fixes,
    boolean preparesRename,
    boolean watchesFiles) {
  static final Client PLAIN = of(null);

  /** The form in which it takes a quick fix. */
  enum Fixes {
    AS_ACTIONS,
    AS_COMMANDS,
    NONE
  }

  static Client of(@Nullable ClientCapabilities all) {
    Optional<TextDocumentClientCapabilities> text =
        Optional.ofNullable(all).map(ClientCapabilities::getTextDocument);
    Optional<CompletionItemCapabilities> item =
        text.map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem);
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(all).map(ClientCapabilities::getWorkspace);
    boolean takesActions =
        text.map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getCodeActionLiteralSupport)
            .isPresent();
    boolean appliesEdits = workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
    return new Client(
        item.map(CompletionItemCapabilities::getSnippetSupport).orElse(false),
        hasMarkdown(
            text.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)),
        hasMarkdown(item.map(CompletionItemCapabilities::getDocumentationFormat)),
        text.map(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
            .orElse(false),
        takesActions ? Fixes.AS_ACTIONS : appliesEdits ? Fixes.AS_COMMANDS : Fixes.NONE,
        text.map(TextDocumentClientCapabilities::getRename)
            .map(RenameCapabilities::getPrepareSupport)
            .orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false));
  }

  private static boolean hasMarkdown(Optional<List<String>> formats) {
    return formats.filter(each -> each.contains(MarkupKind.MARKDOWN)).isPresent();
  }
}
