package mgrid.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgrid.catalogue.problem.BadInputException;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.ide.LanguageService;
import mgrid.ide.lsp.Documents.Document;
import mgrid.ide.text.Edit;
import mgrid.ide.view.Fold;
import mgrid.ide.view.Formatting;
import mgrid.ide.view.OutlineItem;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code textDocument} messages. Each request is answered for the text it met. */
final class TextRequests implements TextDocumentService {
  private final Documents documents;
  private final LanguageService service;
  private final Validation validation;
  private final Executor worker;
  private volatile Client client = Client.PLAIN;

  TextRequests(
      Documents documents, LanguageService service, Validation validation, Executor worker) {
    this.documents = documents;
    this.service = service;
    this.validation = validation;
    this.worker = worker;
  }

  void serve(Client editor) {
    client = editor;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    validation.dataChanged(
        List.of(documents.put(item.getUri(), item.getVersion(), item.getText())));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      documents
          .get(id.getUri())
          .ifPresent(
              old -> documents.put(id.getUri(), id.getVersion(), changed(old.source(), change)));
    }
    validation.textChanged();
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    validation.dataChanged(documents.all());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.remove(params.getTextDocument().getUri()).ifPresent(validation::closed);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (source, offset) ->
            Either.forRight(Messages.completions(service.complete(source, offset), client)));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
        params,
        (source, offset) ->
            service
                .hover(source, offset)
                .map(
                    hover ->
                        new Hover(
                            Messages.markup(hover.help(), client.markdownHover()),
                            Positions.range(hover.span())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (source, offset) ->
            Either.forLeft(
                service.definition(source, offset).stream()
                    .map(link -> location(link.to()))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return at(
        params,
        (source, offset) ->
            service.references(source, offset).stream()
                .filter(each -> !each.declares() || params.getContext().isIncludeDeclaration())
                .map(each -> location(each.span()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(
        params,
        (source, offset) ->
            service.occurrences(source, offset).stream()
                .map(
                    each ->
                        new DocumentHighlight(
                            Positions.range(each.span()),
                            each.declares()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(
        params,
        (source, offset) ->
            Either3.forFirst(Positions.range(service.nameToRename(source, offset))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(
        params,
        (source, offset) ->
            new WorkspaceEdit(
                service.rename(source, offset, params.getNewName()).stream()
                    .collect(
                        Collectors.groupingBy(
                            edit -> documents.uriOf(edit.span().source()),
                            Collectors.mapping(Messages::edit, Collectors.toList())))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        source -> {
          int start = Positions.offset(source, params.getRange().getStart());
          int end = Positions.offset(source, params.getRange().getEnd());
          return service.problems(source).stream()
              .filter(
                  found ->
                      QuickFixes.areWanted(params.getContext())
                          && found.span().start() <= end
                          && start <= found.span().end())
              .flatMap(found -> QuickFixes.of(found, params.getTextDocument().getUri(), client))
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    String uri = params.getTextDocument().getUri();
    return answer(
        params.getTextDocument(),
        source -> {
          Stream<OutlineItem> items = OutlineItem.of(source).stream();
          return client.nestedSymbols()
              ? items
                  .map(Messages::symbol)
                  .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                  .toList()
              : items
                  .flatMap(item -> Messages.flatSymbols(item, uri))
                  .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                  .toList();
        });
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(), source -> Fold.of(source).stream().map(Messages::fold).toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(), source -> Messages.tokens(source, service.highlights(source)));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        source -> Formatting.edits(source).stream().map(Messages::edit).toList());
  }

  private Location location(Span span) {
    return new Location(documents.uriOf(span.source()), Positions.range(span));
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams place, BiFunction<Source, Integer, @Nullable T> work) {
    return answer(
        place.getTextDocument(),
        source -> work.apply(source, Positions.offset(source, place.getPosition())));
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, Function<Source, @Nullable T> work) {
    Optional<Source> asked = documents.get(id.getUri()).map(Document::source);
    return CompletableFutures.computeAsync(
        worker,
        cancel -> {
          cancel.checkCanceled();
          try {
            return work.apply(asked.orElseGet(() -> documents.source(id.getUri())));
          } catch (BadInputException refused) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
          }
        });
  }

  private static String changed(Source source, TextDocumentContentChangeEvent change) {
    if (change.getRange() == null) {
      return change.getText();
    }
    int start = Positions.offset(source, change.getRange().getStart());
    int end = Math.max(start, Positions.offset(source, change.getRange().getEnd()));
    return Edit.apply(source.text(), List.of(new Edit(source.span(start, end), change.getText())));
  }
}
