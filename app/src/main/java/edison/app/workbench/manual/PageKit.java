package edison.app.workbench.manual;

import edison.app.workbench.look.Fonts;
import edison.app.workbench.look.Presentation;
import java.awt.Color;
import java.util.Map;
import java.util.regex.Pattern;
import javax.swing.UIManager;
import javax.swing.text.Element;
import javax.swing.text.StyleConstants;
import javax.swing.text.View;
import javax.swing.text.ViewFactory;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.ParagraphView;
import javax.swing.text.html.StyleSheet;

/** Sets pages in the colours and at the zoom of the moment at which it is made. */
final class PageKit extends HTMLEditorKit {
  private static final long serialVersionUID = 1L;

  private static final String RULES =
      """
      body { font-family: @face; font-size: @14pt; color: @text; margin: @8px @20px @28px @20px }
      h1 { font-size: @24pt; font-weight: bold; margin: @12px 0 @6px 0 }
      h2 { font-size: @18pt; font-weight: bold; margin: @22px 0 @2px 0 }
      h3 { font-size: @15pt; font-weight: bold; margin: @16px 0 0 0 }
      p { margin: @10px 0 0 0 }
      ul, ol { margin: @8px 0 0 @24px }
      li { margin-bottom: @4px }
      a { color: @link; text-decoration: none }
      code { font-family: @code; font-size: @13pt }
      pre { background-color: @shade; padding: @10px; margin: @10px 0 0 0 }
      table { margin: @10px 0 0 0 }
      th { font-weight: bold; background-color: @shade; padding: @5px @10px }
      td { border-bottom: 1px solid @rule; padding: @5px @10px }
      """;

  private final StyleSheet styles = new StyleSheet();

  PageKit() {
    styles.addStyleSheet(super.getStyleSheet());
    Map<String, String> theme =
        Map.of(
            "@face", UIManager.getFont("Label.font").getFamily(),
            "@code", Fonts.code().getFamily(),
            "@text", colour("Label.foreground"),
            "@link", colour("Component.linkColor"),
            "@shade", colour("Panel.background"),
            "@rule", colour("Workbench.borderColor"));
    String rules = RULES;
    for (Map.Entry<String, String> entry : theme.entrySet()) {
      rules = rules.replace(entry.getKey(), entry.getValue());
    }
    styles.addRule(
        Pattern.compile("@(\\d+)")
            .matcher(rules)
            .replaceAll(
                size -> String.valueOf(Presentation.scale(Integer.parseInt(size.group(1))))));
  }

  // The inherited style sheet is shared by every HTML label of the program.
  @Override
  public StyleSheet getStyleSheet() {
    return styles;
  }

  @Override
  public ViewFactory getViewFactory() {
    return this::view;
  }

  private View view(Element element) {
    boolean picture =
        HTML.Tag.IMG.equals(element.getAttributes().getAttribute(StyleConstants.NameAttribute));
    if (picture) {
      return new FittedPicture(element);
    }
    // Left to itself, one long line of a program would make the whole page too wide.
    boolean isCodeLine = !element.isLeaf() && isPre(element.getParentElement());
    return isCodeLine ? new ParagraphView(element) : super.getViewFactory().create(element);
  }

  private static boolean isPre(Element element) {
    return element != null
        && HTML.Tag.PRE.equals(element.getAttributes().getAttribute(StyleConstants.NameAttribute));
  }

  private static String colour(String key) {
    Color colour = UIManager.getColor(key);
    return String.format("#%06x", colour.getRGB() & 0xffffff);
  }
}
