package mgrid.eclipse.run;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import mgrid.catalogue.problem.BadInputException;
import mgrid.eclipse.workbench.Services;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/**
 * A dialog of labelled fields. While they hold something wrong, it says what, and cannot be
 * accepted.
 */
abstract class FormDialog<T> extends StatusDialog {
  private @Nullable Supplier<T> reader;
  private Optional<T> answer = Optional.empty();

  FormDialog(Shell parent, String title) {
    super(parent);
    setTitle(title);
    setHelpAvailable(false);
  }

  /**
   * Adds the fields to a grid of three columns.
   *
   * @return what reads them, and throws {@link BadInputException} if one is wrong
   */
  abstract Supplier<T> addFields(Composite form);

  /** Empty if the user cancels. */
  Optional<T> ask() {
    return open() == OK ? answer : Optional.empty();
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    Composite form = (Composite) super.createDialogArea(parent);
    ((GridLayout) form.getLayout()).numColumns = 3;
    reader = addFields(form);
    for (Control field : form.getChildren()) {
      field.addListener(SWT.Modify, event -> read());
      field.addListener(SWT.Selection, event -> read());
    }
    read();
    return form;
  }

  static void label(Composite form, String text) {
    new Label(form, SWT.NONE).setText(text);
  }

  static <C extends Control> C spanning(int columns, C field) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .applyTo(field);
    return field;
  }

  static Button checkBox(Composite form, String text, boolean checked) {
    Button box = spanning(3, new Button(form, SWT.CHECK));
    box.setText(text);
    box.setSelection(checked);
    return box;
  }

  private void read() {
    try {
      answer = Optional.of(Objects.requireNonNull(reader).get());
      updateStatus(new Status(IStatus.OK, Services.PLUGIN_ID, ""));
    } catch (BadInputException wrong) {
      updateStatus(Status.error(wrong.getMessage()));
    }
  }
}
