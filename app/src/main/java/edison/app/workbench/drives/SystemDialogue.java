package edison.app.workbench.drives;

import edison.panel.machine.Aside;
import edison.vm.vt52.Screen;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells from its output what the operating system is doing, and gives it the command {@code
 * insert}, after which it reads maps and catalogs afresh. It relies only on the dialogue of 1982,
 * so it works with the original system too.
 */
final class SystemDialogue {
  private static final String PROMPT = "Command = ";
  private static final String LAST_CHOICE = "b if both disks are blank";
  private static final String PAUSE = "push RETURN to continue";

  /** The prompt, perhaps some empty answers, and the cursor's line up to what has been typed. */
  private static final Pattern AT_PROMPT = Pattern.compile("(?m)^Command =(?: |\\n*)(.{0,68})\\z");

  private static final Pattern ASKS_FOR_BOTH =
      Pattern.compile(LAST_CHOICE + "(\\s*[01b]\\s*" + PAUSE + ")?\\s*\\z");

  private static final Pattern ASKS_FOR_ONE =
      Pattern.compile("insert blank disk in drive (.)\\s*" + PAUSE + "\\s*\\z");

  private static final Pattern HAS_JUST_FORMATTED =
      Pattern.compile(LAST_CHOICE + "\\s*[01b]\\s*" + PAUSE + "\\s*Command =\\s*.*\\z");

  /** Deletes a file that no one can have typed the name of by chance, which is to do nothing. */
  private static final String IDLE_COMMAND = "delete 0 q_0z_9x_8j_7\r";

  private static final String LEFT = "\b";
  private static final String ERASE = "\177";

  private final Aside aside;
  private final boolean waits;
  private final Screen screen;
  private final String text;

  SystemDialogue(Aside aside) {
    this.aside = aside;
    // A system that seems to wait may have just read RETURN, so it is let run before it is judged.
    String seeming = aside.latestOutput().text();
    waits =
        Stream.of(AT_PROMPT, ASKS_FOR_BOTH, ASKS_FOR_ONE).anyMatch(it -> it.matcher(seeming).find())
            && aside.settle();
    screen = aside.latestOutput();
    text = screen.text();
  }

  /** Whether the system has invited the user to change the diskette in this drive. */
  boolean asksForDiskette(int drive) {
    Matcher backup = ASKS_FOR_ONE.matcher(text);
    boolean asksForThis = backup.find() && backup.group(1).equals(Integer.toString(drive));
    return waits && (asksForThis || ASKS_FOR_BOTH.matcher(text).find());
  }

  /** Whether the system waits for a command, of which a part may have been typed. */
  boolean isAtPrompt() {
    return waits && AT_PROMPT.matcher(text).find();
  }

  /**
   * Takes a system that is at its prompt as far as the question of {@code insert}.
   *
   * @return false if it did not ask, and so is no system after all
   */
  boolean release() {
    int typed = typedLine().length();
    String keys = LEFT.repeat(typed) + ERASE.repeat(typed);
    // The catalog of a diskette that was blank at start-up is written only after a first command.
    keys += HAS_JUST_FORMATTED.matcher(text).find() ? IDLE_COMMAND : "";
    return aside.type(keys + "insert\r")
        && ASKS_FOR_BOTH.matcher(aside.latestOutput().text()).find();
  }

  /** Answers the question, and leaves the line and the cursor as the user had them. */
  void resume() {
    String line = typedLine();
    aside.type("s" + line + LEFT.repeat(line.length() - cursorInLine()));
  }

  private String typedLine() {
    Matcher prompt = AT_PROMPT.matcher(text);
    String shown = prompt.find() ? prompt.group(1) : "";
    return shown + " ".repeat(Math.max(0, cursorInLine() - shown.length()));
  }

  private int cursorInLine() {
    boolean besidePrompt = screen.lines().get(screen.cursorLine()).startsWith(PROMPT.strip());
    return Math.max(0, screen.cursorColumn() - (besidePrompt ? PROMPT.length() : 0));
  }
}
