package mgrid.eclipse.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mgrid.api.Run;
import mgrid.api.StoredDesigns;
import mgrid.api.Verifier;
import mgrid.catalogue.problem.BadInputException;
import mgrid.eclipse.workbench.WorkspaceFiles;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/**
 * Asks what to compare a model with. It offers the lock file, the last result and the other models.
 */
final class DiffDialog extends FormDialog<Task> {
  private final Path model;
  private final Path folder;

  DiffDialog(Shell parent, Path model) {
    super(parent, "Diff " + model.getFileName());
    this.model = model;
    folder = model.toAbsolutePath().resolveSibling("");
  }

  @Override
  Supplier<Task> addFields(Composite form) {
    spanning(3, new Label(form, SWT.NONE))
        .setText("Compare this model with an earlier model, result or lock file.");
    label(form, "B&efore:");
    Combo before = spanning(1, new Combo(form, SWT.DROP_DOWN));
    before.setItems(offered());
    before.select(0);
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog files = new FileDialog(getShell(), SWT.OPEN);
          files.setFilterPath(folder.toString());
          Optional.ofNullable(files.open()).ifPresent(before::setText);
        });
    Button search =
        checkBox(form, "&Optimize, to show the effect on design, cost and reliability", true);
    return () -> new Tasks(model).diff(existing(before.getText().strip()), search.getSelection());
  }

  private String[] offered() {
    return Stream.concat(
            Stream.of(
                Verifier.lockFileOf(model),
                StoredDesigns.outputFolderOf(model).resolve(Run.RESULT_FILE)),
            new WorkspaceFiles()
                .modelFiles().stream().filter(other -> !other.equals(model)).sorted())
        .filter(Files::isRegularFile)
        .map(file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString())
        .toArray(String[]::new);
  }

  private Path existing(String typed) {
    File named = new File(typed);
    File file = named.isAbsolute() ? named : new File(folder.toFile(), typed);
    if (!file.isFile()) {
      throw new BadInputException("missing-file", "there is no such file", "choose one");
    }
    return file.toPath();
  }
}
