package edison.app.workbench.look;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the workbench's plain classes can tell or ask the user. Every text is shown literally. */
public interface Prompts {
  /** The answer to a question that can be put off. */
  enum Reply {
    YES,
    NO,
    CANCEL
  }

  void error(String title, String message);

  void inform(String title, String message);

  /** Offers two answers, named by verbs, and Cancel. */
  Reply ask(String title, String question, String yes, String no);

  /** Offers one answer, named by a verb, and Cancel. */
  boolean confirm(String title, String question, String yes);

  Optional<String> askText(String title, String label, String initial);

  /** As {@link #askText}, for any number of lines. */
  Optional<String> askLines(String title, String label, String initial);

  /** The files chosen: none if the user cancels. */
  List<Path> chooseFilesToOpen(String title);

  /** A file to write. If it exists, the user has agreed to replace it. */
  Optional<Path> chooseFileToSave(String title, String suggestedName);

  Optional<Path> chooseFolder(String title);
}
