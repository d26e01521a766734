package mgrid.eclipse.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import mgrid.dsl.source.Source;
import mgrid.dsl.source.Span;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.text.Typing;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Closes brackets and quotes as they are typed, and indents each new line. */
public final class AutoClosing implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    replacementOf(document, command)
        .ifPresent(
            typed -> {
              Span replaced = typed.edit().span();
              command.offset = replaced.start();
              command.length = replaced.end() - replaced.start();
              command.text = typed.edit().replacement();
              command.caretOffset = typed.cursor();
              command.shiftsCaret = false;
            });
  }

  private static Optional<Typing.Typed> replacementOf(IDocument document, DocumentCommand command) {
    String text = Objects.requireNonNullElse(command.text, "");
    Supplier<Source> source = () -> WorkspaceFiles.sourceOf(document);
    if (command.length == 1 && text.isEmpty()) {
      return new Typing(source.get(), command.offset + 1).backspace();
    }
    if (command.length > 0) {
      return Optional.empty();
    }
    if (List.of(document.getLegalLineDelimiters()).contains(text)) {
      return Optional.of(new Typing(source.get(), command.offset).enter(text));
    }
    return text.length() == 1 && Typing.isBracket(text.charAt(0))
        ? new Typing(source.get(), command.offset).type(text.charAt(0))
        : Optional.empty();
  }
}
