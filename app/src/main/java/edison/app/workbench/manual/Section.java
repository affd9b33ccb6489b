package edison.app.workbench.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A heading of a page, and what follows it up to the next. */
record Section(Manual.Page page, String heading, String markdown) {
  private static final Pattern HEADING = Pattern.compile("#+ (.*)");
  private static final Pattern LINK = Pattern.compile("!?\\[([^\\]]*)]\\([^)]*\\)");

  static List<Section> allOf(Manual.Page page) {
    List<Section> sections = new ArrayList<>();
    String heading = page.title();
    StringBuilder body = new StringBuilder();
    boolean inCode = false;
    for (String line : page.markdown().lines().toList()) {
      Matcher next = HEADING.matcher(line);
      if (line.startsWith("```")) {
        inCode = !inCode;
      } else if (inCode || !next.matches()) {
        body.append(line).append('\n');
      } else {
        if (!body.isEmpty()) {
          sections.add(new Section(page, heading, body.toString()));
        }
        heading = plain(next.group(1));
        body.setLength(0);
      }
    }
    sections.add(new Section(page, heading, body.toString()));
    return sections;
  }

  /** The words of some Markdown, without the marks for links, code and bold type. */
  static String plain(String markdown) {
    return LINK.matcher(markdown).replaceAll("$1").replace("`", "").replace("**", "");
  }

  /** The link that leads here. */
  String target() {
    return page.file() + "#" + PageHtml.anchor(heading);
  }
}
