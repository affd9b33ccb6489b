package edison.app.workbench.look;

import java.util.List;
import java.util.stream.Collectors;
import javax.swing.plaf.basic.BasicHTML;

/** Keeps Swing from taking a user's text, such as a file's name, for HTML. */
public final class PlainText {
  private static final String ZERO_WIDTH_SPACE = "\u200b";

  private PlainText() {}

  /** The text in a form that any label, tab, menu item or tool tip shows literally. */
  public static String of(String text) {
    return BasicHTML.isHTMLString(text) ? ZERO_WIDTH_SPACE + text : text;
  }

  /** A tool tip of several lines, each shown literally. */
  public static String lines(List<String> lines) {
    return lines.stream().map(PlainText::inHtml).collect(Collectors.joining("<br>", "<html>", ""));
  }

  /** The text in a form that stands for itself inside HTML. */
  public static String inHtml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
