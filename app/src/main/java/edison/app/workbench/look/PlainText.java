package edison.app.workbench.look;

import javax.swing.plaf.basic.BasicHTML;

/** Keeps Swing from taking a user's text, such as a file's name, for HTML. */
public final class PlainText {
  private static final String ZERO_WIDTH_SPACE = "\u200b";

  private PlainText() {}

  /** The text in a form that any label, tab, menu item or tool tip shows literally. */
  public static String of(String text) {
    return BasicHTML.isHTMLString(text) ? ZERO_WIDTH_SPACE + text : text;
  }

  /** The text in a form that stands for itself inside HTML. */
  public static String inHtml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
