package mgrid.eclipse.problems;

import mgrid.dsl.source.Source;
import mgrid.eclipse.workbench.Services;
import mgrid.eclipse.workbench.WorkspaceFiles;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;

/** The quick fixes of a file outside the workspace, which has no markers to offer them. */
public final class ExternalQuickAssist implements IQuickAssistProcessor {

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Source source = WorkspaceFiles.sourceOf(context.getSourceViewer().getDocument());
    if (source.file().flatMap(WorkspaceFiles::fileOf).isPresent()) {
      return new ICompletionProposal[0];
    }
    return Services.language().problems(source).stream()
        .filter(problem -> problem.span().line() == source.lineOf(context.getOffset()) + 1)
        .flatMap(problem -> problem.fixes().stream())
        .map(
            fix ->
                new CompletionProposal(
                    fix.replacement(),
                    fix.span().start(),
                    fix.span().end() - fix.span().start(),
                    fix.replacement().length(),
                    null,
                    fix.title(),
                    null,
                    null))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
