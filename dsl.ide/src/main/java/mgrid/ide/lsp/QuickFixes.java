package mgrid.ide.lsp;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mgrid.dsl.diagnostic.Diagnostic;
import mgrid.ide.text.Edit;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A diagnostic's fixes, in the form that an editor takes. */
final class QuickFixes {
  /** For an editor that takes only commands. Its one argument is the edit. */
  static final String COMMAND = "mgrid.applyFix";

  private QuickFixes() {}

  /** An empty kind stands for every kind. */
  static boolean areWanted(CodeActionContext context) {
    List<String> only = context.getOnly();
    return only == null
        || only.contains(CodeActionKind.QuickFix)
        || only.contains(CodeActionKind.Empty);
  }

  static Stream<Either<Command, CodeAction>> of(Diagnostic found, String uri, Client client) {
    return found.fixes().stream()
        .flatMap(
            fix ->
                switch (client.fixes()) {
                  case AS_ACTIONS ->
                      Stream.of(Either.<Command, CodeAction>forRight(action(found, fix, uri)));
                  case AS_COMMANDS ->
                      Stream.of(
                          Either.<Command, CodeAction>forLeft(
                              new Command(fix.title(), COMMAND, List.of(edit(fix, uri)))));
                  case NONE -> Stream.empty();
                });
  }

  /** The edit of a command that {@link #of} gave. */
  static WorkspaceEdit editOf(ExecuteCommandParams command) {
    List<Object> arguments = command.getArguments();
    if (!command.getCommand().equals(COMMAND)
        || arguments == null
        || arguments.size() != 1
        || !(arguments.get(0) instanceof JsonObject edit)) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidParams, "this is not the command of a quick fix", null));
    }
    return new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class);
  }

  private static CodeAction action(Diagnostic found, Diagnostic.Fix fix, String uri) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Messages.diagnostic(found)));
    action.setIsPreferred(found.fixes().size() == 1);
    action.setEdit(edit(fix, uri));
    return action;
  }

  private static WorkspaceEdit edit(Diagnostic.Fix fix, String uri) {
    return new WorkspaceEdit(
        Map.of(uri, List.of(Messages.edit(new Edit(fix.span(), fix.replacement())))));
  }
}
