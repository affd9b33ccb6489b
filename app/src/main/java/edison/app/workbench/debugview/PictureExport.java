package edison.app.workbench.debugview;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.scene.PictureFormat;
import edison.app.workbench.scene.Scene;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JComponent;

/** Saves what a view draws, for slides. */
record PictureExport(String subject, Supplier<Scene> scene, Prompts prompts) {
  /** One for each format. */
  JComponent buttons() {
    Box row = Box.createHorizontalBox();
    for (PictureFormat format : PictureFormat.values()) {
      String title = "Export " + subject + " as " + format;
      AbstractButton button = Widgets.toolButton(new Command(title, () -> export(title, format)));
      button.setText(format.name());
      row.add(
          Widgets.styled(
              "font: $small.font; foreground: $Workbench.quietForeground; margin: 1,5,1,5",
              button));
    }
    return row;
  }

  private void export(String title, PictureFormat format) {
    // The run may go on, or end, while the dialog is open.
    Scene shown = scene.get();
    prompts
        .chooseFileToSave(title, subject.toLowerCase(Locale.ROOT) + format.ending())
        .ifPresent(file -> write(shown, format, file));
  }

  private void write(Scene shown, PictureFormat format, Path file) {
    try {
      format.write(shown, file);
    } catch (IOException problem) {
      prompts.error("Cannot Export", file + ": " + FileProblems.cause(problem));
    }
  }
}
