package edison.app.console;

import edison.app.session.drives.Drives;
import edison.app.session.drives.Notice;
import edison.vm.device.Terminal;
import java.util.List;

/**
 * Saves the images whenever the machine looks for a key. A system is then not half-way through
 * writing a map and a catalog, so the files are consistent whenever the host process dies.
 */
final class SavingTerminal implements Terminal {
  /** A VT52 hides what goes beyond its last column. */
  private static final int COLUMNS = 79;

  private final Terminal console;
  private final Drives drives;
  private final boolean isWatched;
  private final StringBuilder lastLine = new StringBuilder();
  private int noticesShown;

  /** If a user watches the console, notices are shown there as they come. */
  SavingTerminal(Terminal console, Drives drives, boolean isWatched) {
    this.console = console;
    this.drives = drives;
    this.isWatched = isWatched;
  }

  static String wording(Notice notice) {
    if (notice instanceof Notice.ThrownAway) {
      return "edison: note: " + notice.text() + "; --keep keeps it";
    }
    String advice =
        notice instanceof Notice.FilesVanished loss
            ? "\n  to bring it back after 'edison boot' has ended: edison disk restore %s %s"
                .formatted(loss.image(), loss.copy())
            : "";
    return "edison: warning: " + notice.text() + advice;
  }

  @Override
  public boolean hasKey() {
    drives.saveWithCare();
    if (isWatched) {
      List<Notice> notices = drives.notices();
      notices.subList(noticesShown, notices.size()).forEach(this::show);
      noticesShown = notices.size();
    }
    return console.hasKey();
  }

  @Override
  public int takeKey() {
    return console.takeKey();
  }

  @Override
  public boolean isLive() {
    return isWatched;
  }

  @Override
  public void display(int character) {
    if (character == '\n') {
      lastLine.setLength(0);
    } else if (lastLine.length() < COLUMNS) {
      lastLine.append((char) character);
    }
    console.display(character);
  }

  /** Shows a notice, and then the prompt again. */
  private void show(Notice notice) {
    StringBuilder text = new StringBuilder("\r\n");
    for (String line : wording(notice).lines().toList()) {
      String plain = line.replaceAll("[^ -~]", "?");
      for (int start = 0; start < plain.length(); start += COLUMNS) {
        text.append(plain, start, Math.min(plain.length(), start + COLUMNS)).append("\r\n");
      }
    }
    text.append(lastLine).chars().forEach(console::display);
  }
}
