package mgrid.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.EditorHandler;
import mgrid.eclipse.workbench.Editors;
import mgrid.ide.text.Edit;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

/** Turns the selected lines into comments, or back if they all are. */
public final class ToggleCommentHandler extends EditorHandler {
  private static final Pattern COMMENTED = Pattern.compile("\\s*(// ?).*");

  @Override
  protected void run(ITextEditor editor, Source source, ITextSelection selection) {
    int[] lines =
        IntStream.rangeClosed(selection.getStartLine(), selection.getEndLine())
            .filter(line -> !source.line(line).isBlank())
            .toArray();
    int indent =
        IntStream.of(lines)
            .mapToObj(source::line)
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    List<Edit> removals = new ArrayList<>();
    List<Edit> additions = new ArrayList<>();
    for (int line : lines) {
      int start = source.startOfLine(line);
      Matcher comment = COMMENTED.matcher(source.line(line));
      if (comment.matches()) {
        removals.add(new Edit(source.span(start + comment.start(1), start + comment.end(1)), ""));
      }
      additions.add(new Edit(source.span(start + indent, start + indent), "// "));
    }
    Editors.apply(editor, removals.size() == lines.length ? removals : additions);
  }
}
