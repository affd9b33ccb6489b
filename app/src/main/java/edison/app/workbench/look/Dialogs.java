package edison.app.workbench.look;

import com.formdev.flatlaf.util.SystemFileChooser;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JOptionPane;

/** Prompts as modal dialogs over a window. */
public final class Dialogs implements Prompts {
  private static final String CANCEL = "Cancel";

  private final Component owner;
  private final Supplier<Path> startingFolder;

  /** File choosers open in the folder that {@code startingFolder} gives at that moment. */
  public Dialogs(Component owner, Supplier<Path> startingFolder) {
    this.owner = owner;
    this.startingFolder = startingFolder;
  }

  @Override
  public void error(String title, String message) {
    JOptionPane.showMessageDialog(owner, literal(message), title, JOptionPane.ERROR_MESSAGE);
  }

  @Override
  public void inform(String title, String message) {
    JOptionPane.showMessageDialog(owner, literal(message), title, JOptionPane.INFORMATION_MESSAGE);
  }

  @Override
  public Reply ask(String title, String question, String yes, String no) {
    return switch (offer(title, question, yes, no, CANCEL)) {
      case 0 -> Reply.YES;
      case 1 -> Reply.NO;
      default -> Reply.CANCEL;
    };
  }

  @Override
  public boolean confirm(String title, String question, String yes) {
    return offer(title, question, yes, CANCEL) == 0;
  }

  @Override
  public Optional<String> askText(String title, String label, String initial) {
    return Optional.ofNullable(
        (String)
            JOptionPane.showInputDialog(
                owner, literal(label), title, JOptionPane.PLAIN_MESSAGE, null, null, initial));
  }

  @Override
  public Optional<String> askLines(String title, String label, String initial) {
    return LinesDialog.ask(owner, title, literal(label), initial);
  }

  @Override
  public List<Path> chooseFilesToOpen(String title) {
    SystemFileChooser chooser = chooser(title);
    chooser.setMultiSelectionEnabled(true);
    return chooser.showOpenDialog(owner) == SystemFileChooser.APPROVE_OPTION
        ? Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList()
        : List.of();
  }

  @Override
  public Optional<Path> chooseFileToSave(String title, String suggestedName) {
    SystemFileChooser chooser = chooser(title);
    chooser.setSelectedFile(new File(startingFolder.get().toFile(), suggestedName));
    return chosen(chooser, chooser.showSaveDialog(owner));
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    SystemFileChooser chooser = chooser(title);
    chooser.setFileSelectionMode(SystemFileChooser.DIRECTORIES_ONLY);
    return chosen(chooser, chooser.showOpenDialog(owner));
  }

  private SystemFileChooser chooser(String title) {
    SystemFileChooser chooser = new SystemFileChooser(startingFolder.get().toFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  private static Optional<Path> chosen(SystemFileChooser chooser, int answer) {
    return answer == SystemFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  private int offer(String title, String question, String... answers) {
    return JOptionPane.showOptionDialog(
        owner,
        literal(question),
        title,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.QUESTION_MESSAGE,
        null,
        answers,
        answers[0]);
  }

  // An option pane makes a label of each line.
  private static String literal(String message) {
    return message.lines().map(PlainText::of).collect(Collectors.joining("\n"));
  }
}
