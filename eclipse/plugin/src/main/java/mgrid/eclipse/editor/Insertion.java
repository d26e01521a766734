package mgrid.eclipse.editor;

import java.util.Locale;
import mgrid.dsl.source.Span;
import mgrid.eclipse.workbench.Services;
import mgrid.ide.completion.Proposal;
import mgrid.ide.completion.Proposals;
import mgrid.ide.completion.Snippet;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;

/** One proposal in the pop-up. Once it is inserted, Tab goes from field to field. */
final class Insertion
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private static final IInformationControlCreator HELP =
      parent -> new DefaultInformationControl(parent, true);

  private final Proposal proposal;
  private final Proposals all;
  private final Span replaced;
  private @Nullable Point selection;

  Insertion(Proposal proposal, Proposals all) {
    this.proposal = proposal;
    this.all = all;
    this.replaced = all.replaced();
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    IDocument document = viewer.getDocument();
    Snippet snippet = insert(document);
    if (!snippet.fields().isEmpty()) {
      try {
        link(viewer, snippet);
      } catch (BadLocationException e) {
        Services.log(e);
      }
    }
  }

  @Override
  public void apply(IDocument document) {
    insert(document);
  }

  /**
   * It stays in the pop-up while its label holds what is typed. A word that is typed in full drives
   * the others out, or Enter would turn USD/kW into USD/kWh.
   */
  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    if (offset < replaced.start()) {
      return false;
    }
    String typed = document.get().substring(replaced.start(), offset).replaceFirst("^[ \"]", "");
    if (all.items().stream().anyMatch(each -> each.label().equals(typed))) {
      return proposal.label().equals(typed) && !proposal.snippet().text().strip().equals(typed);
    }
    return proposal.label().toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT));
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return HELP;
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int offset) {
    return replaced.start();
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int offset) {
    return proposal.label();
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label())
        .append(
            proposal.detail().isEmpty() ? "" : "  " + proposal.detail(),
            StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getAdditionalProposalInfo() {
    return HelpHtml.of(proposal.help());
  }

  @Override
  public Image getImage() {
    return ThemeColours.iconOf(proposal.role());
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // Nothing is previewed in the text.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // Nothing was previewed.
  }

  /** What was typed since the pop-up opened is replaced too. */
  private Snippet insert(IDocument document) {
    Snippet snippet = proposal.snippet().fittedTo(replaced);
    int typedSince = document.getLength() - replaced.source().text().length();
    try {
      document.replace(
          replaced.start(), replaced.end() - replaced.start() + typedSince, snippet.text());
      selection = new Point(replaced.start() + snippet.text().length(), 0);
    } catch (BadLocationException e) {
      Services.log(e);
    }
    return snippet;
  }

  private void link(ITextViewer viewer, Snippet snippet) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (Snippet.Field field : snippet.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(
              viewer.getDocument(), replaced.start() + field.start(), field.end() - field.start()));
      model.addGroup(group);
    }
    Snippet.Field first = snippet.fields().get(0);
    selection = new Point(replaced.start() + first.start(), first.end() - first.start());
    model.forceInstall();
    LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
    fields.setExitPosition(
        viewer, replaced.start() + snippet.text().length(), 0, Integer.MAX_VALUE);
    fields.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    fields.enter();
  }
}
