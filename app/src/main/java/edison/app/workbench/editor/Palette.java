package edison.app.workbench.editor;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.look.Fonts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import javax.swing.UIManager;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.FoldIndicatorIcon;
import org.fife.ui.rtextarea.Gutter;

/** Gives a text area and its gutter the theme's colours and the zoom's sizes. */
final class Palette {
  private Palette() {}

  static void apply(RSyntaxTextArea area, Gutter gutter) {
    Font font = Fonts.code();
    area.setFont(font);
    area.setSyntaxScheme(scheme());
    area.setMargin(UIScale.scale(new Insets(4, 4, 4, 4)));
    area.setBackground(colour("background"));
    area.setForeground(colour("foreground"));
    area.setCaretColor(colour("foreground"));
    area.setSelectionColor(colour("selectionBackground"));
    area.setCurrentLineHighlightColor(colour("currentLineBackground"));
    area.setMarkAllHighlightColor(colour("foundBackground"));
    area.setMatchedBracketBGColor(colour("matchBackground"));
    area.setMatchedBracketBorderColor(null);

    gutter.setBackground(colour("background"));
    gutter.setBorderColor(colour("background"));
    gutter.setLineNumberFont(font);
    gutter.setLineNumberColor(colour("lineNumberForeground"));
    gutter.setCurrentLineNumberColor(colour("foreground"));
    gutter.setFoldIndicatorForeground(colour("lineNumberForeground"));
    gutter.setFoldIndicatorArmedForeground(colour("foreground"));
    gutter.setSpacingBetweenLineNumbersAndFoldIndicator(UIScale.scale(4));
    FoldIndicatorIcon collapsed = new FoldChevron(true);
    gutter.setFoldIcons(collapsed, new FoldChevron(false));
  }

  // The text area keeps a colour of its own, but lets a new look and feel replace the theme's.
  static Color colour(String key) {
    return new Color(UIManager.getColor("Editor." + key).getRGB(), true);
  }

  private static SyntaxScheme scheme() {
    SyntaxScheme scheme = new SyntaxScheme(false);
    for (int type = 0; type < scheme.getStyleCount(); type++) {
      scheme.setStyle(type, new Style(colour(keyOf(type))));
    }
    return scheme;
  }

  private static String keyOf(int tokenType) {
    return switch (tokenType) {
      case TokenTypes.RESERVED_WORD -> "keyword";
      case TokenTypes.FUNCTION -> "standardName";
      case TokenTypes.LITERAL_NUMBER_DECIMAL_INT -> "numeral";
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE -> "string";
      case TokenTypes.COMMENT_MULTILINE -> "comment";
      default -> "foreground";
    };
  }
}
