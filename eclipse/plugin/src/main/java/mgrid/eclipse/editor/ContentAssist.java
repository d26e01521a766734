package mgrid.eclipse.editor;

import java.util.concurrent.atomic.AtomicInteger;
import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import mgrid.ide.completion.Proposals;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Gives the proposals of the language services to the editor, which asks off the UI thread. */
public final class ContentAssist implements IContentAssistProcessor {
  private volatile @Nullable String message;

  private final AtomicInteger lastAsked = new AtomicInteger(-1);

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int asked) {
    // Ctrl+Space in an open pop-up asks again for the place where it opened, not for the cursor.
    int offset =
        lastAsked.getAndSet(asked) == asked
            ? PlatformUI.getWorkbench()
                .getDisplay()
                .syncCall(
                    () -> viewer.getTextWidget() == null ? asked : viewer.getSelectedRange().x)
            : asked;
    Source source = WorkspaceFiles.sourceOf(viewer.getDocument());
    Proposals proposals =
        Services.language().complete(source, Math.min(offset, source.text().length()));
    message = proposals.incomplete() ? "The data file is still being read" : null;
    // With a pop-up for a word that is already whole, Enter would not start a new line.
    String typed = proposals.replaced().text();
    if (offset == proposals.replaced().end()
        && proposals.items().stream().anyMatch(each -> each.snippet().text().equals(typed))) {
      return new ICompletionProposal[0];
    }
    return proposals.items().stream()
        .map(each -> new Insertion(each, proposals))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'.', '"', '/'};
  }

  @Override
  public @Nullable String getErrorMessage() {
    return message;
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
