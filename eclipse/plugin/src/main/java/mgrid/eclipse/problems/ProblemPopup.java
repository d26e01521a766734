package mgrid.eclipse.problems;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mgrid.catalogue.problem.Severity;
import mgrid.dsl.diagnostic.Diagnostic;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The messages of some problems, each with a link for each of its fixes. */
final class ProblemPopup extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int WIDEST_CHARACTERS = 64;

  private @Nullable Composite rows;

  /** What it takes as its input. */
  record Content(List<Diagnostic> problems) {}

  ProblemPopup(Shell parent) {
    super(parent, false);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    rows = parent;
    parent.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(parent);
  }

  @Override
  public void setInput(Object input) {
    Composite parent = Objects.requireNonNull(rows);
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    int widest = computeSizeConstraints(WIDEST_CHARACTERS, 1).x;
    for (Diagnostic found : ((Content) input).problems()) {
      Label icon = new Label(parent, SWT.NONE);
      icon.setImage(
          PlatformUI.getWorkbench().getSharedImages().getImage(iconOf(found.problem().severity())));
      GridDataFactory.swtDefaults()
          .align(SWT.BEGINNING, SWT.BEGINNING)
          .span(1, 1 + found.fixes().size())
          .applyTo(icon);
      Label message = new Label(parent, SWT.WRAP);
      message.setText(LegacyActionTools.escapeMnemonics(found.problem().message()));
      message.setForeground(parent.getForeground());
      GridDataFactory.swtDefaults()
          .hint(Math.min(widest, message.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
          .applyTo(message);
      found.fixes().forEach(fix -> addLink(parent, fix));
    }
    parent.layout();
  }

  @Override
  public boolean hasContents() {
    return true;
  }

  @Override
  public Point computeSizeHint() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  /** With this, the pop-up stays when the pointer moves into it. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return ProblemPopup::new;
  }

  private void addLink(Composite parent, Diagnostic.Fix fix) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + LegacyActionTools.escapeMnemonics(fix.title()) + "</a>");
    link.addListener(
        SWT.Selection,
        event -> {
          dispose();
          MarkerFixes.apply(fix);
        });
  }

  private static String iconOf(Severity severity) {
    return switch (severity) {
      case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
      case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
      case NOTE -> ISharedImages.IMG_OBJS_INFO_TSK;
    };
  }
}
