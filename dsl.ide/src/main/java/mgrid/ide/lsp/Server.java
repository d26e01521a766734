package mgrid.ide.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import mgrid.dsl.source.DataAccess;
import mgrid.ide.LanguageService;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Offers the language services to one editor, by the Language Server Protocol. */
public final class Server implements LanguageServer, WorkspaceService {
  private static final ThreadFactory DAEMONS =
      new ThreadFactoryBuilder().setNameFormat("mgrid lsp %d").setDaemon(true).build();

  private final String version;
  private final Documents documents = new Documents();
  private final LanguageService service;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(DAEMONS);
  private final CompletableFuture<LanguageClient> editor = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Validation validation;
  private final TextRequests requests;
  private final Lifecycle lifecycle = new Lifecycle();
  private volatile Client client = Client.PLAIN;

  private Server(String version, DataAccess data) {
    this.version = version;
    this.service = new LanguageService(documents, data);
    this.validation = new Validation(documents, service, worker, editor::join);
    this.requests = new TextRequests(documents, service, validation, worker);
  }

  /**
   * Serves until the editor says {@code exit}, or its input ends.
   *
   * @return whether the editor asked for a shutdown first, as the protocol has it
   */
  public static boolean serve(
      InputStream in, OutputStream out, PrintStream log, String version, DataAccess data) {
    ProtocolLog.sendTo(log);
    Server server = new Server(version, data);
    ExecutorService listener = Executors.newSingleThreadExecutor(DAEMONS);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, listener, server.lifecycle::around);
    server.editor.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    // The listener has one thread, so this runs when the input has ended.
    listener.execute(server::exit);
    try {
      return server.ended.join();
    } finally {
      listening.cancel(false);
      listener.shutdownNow();
      server.worker.shutdownNow();
      server.service.close();
    }
  }

  @Override
  @SuppressWarnings("deprecation") // Editors that know no workspace folders send only the root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    client = Client.of(params.getCapabilities());
    requests.serve(client);
    Optional.ofNullable(params.getRootUri()).ifPresent(documents::addFolder);
    Optional.ofNullable(params.getWorkspaceFolders())
        .ifPresent(folders -> folders.forEach(folder -> documents.addFolder(folder.getUri())));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("mgrid", version)));
  }

  /** Data files have no fixed extension, so every file is watched. */
  @Override
  @SuppressWarnings(
      "FutureReturnValueIgnored") // An editor that declines leaves nothing to be done.
  public void initialized(InitializedParams params) {
    if (client.watchesFiles()) {
      DidChangeWatchedFilesRegistrationOptions everyFile =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
      editor
          .join()
          .registerCapability(
              new RegistrationParams(
                  List.of(
                      new Registration(
                          "mgrid-files", "workspace/didChangeWatchedFiles", everyFile))));
    }
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return editor
        .join()
        .applyEdit(new ApplyWorkspaceEditParams(QuickFixes.editOf(params)))
        .thenApply(applied -> null);
  }

  /** It is answered after every request that came before it. */
  @Override
  public CompletableFuture<Object> shutdown() {

    return CompletableFuture.supplyAsync(() -> null, worker);
  }

  @Override
  public void exit() {
    worker.execute(() -> ended.complete(lifecycle.isShutDown()));
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server has no trace to give.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    if (!params.getChanges().stream().map(FileEvent::getUri).allMatch(documents::isOutput)) {
      validation.dataChanged(documents.all());
    }
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> documents.removeFolder(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> documents.addFolder(folder.getUri()));
  }

  private ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "/")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(
        client.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    offered.setCodeActionProvider(
        client.fixes() == Client.Fixes.AS_ACTIONS
            ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
            : Either.forLeft(client.fixes() == Client.Fixes.AS_COMMANDS));
    if (client.fixes() == Client.Fixes.AS_COMMANDS) {
      offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(QuickFixes.COMMAND)));
    }
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(Messages.TOKEN_TYPES, List.of()), true));
    return offered;
  }
}
