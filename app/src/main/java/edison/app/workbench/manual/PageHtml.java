package edison.app.workbench.manual;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** Turns a page into the old-fashioned HTML that Swing understands. */
final class PageHtml {
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

  private PageHtml() {}

  static String of(Manual.Page source) {
    Node page = Parser.builder().extensions(EXTENSIONS).build().parse(source.markdown());
    Adapter adapter = new Adapter(source.file());
    page.accept(adapter);
    adapter.unwanted.forEach(Node::unlink);
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(context -> (node, tag, attributes) -> adapt(tag, attributes))
            .build()
            .render(page);
    return "<html><body>" + body.replace("\n</code></pre>", "</code></pre>") + "</body></html>";
  }

  /** The name by which a link reaches a heading, as code-hosting sites make it. */
  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private static void adapt(String tag, Map<String, String> attributes) {
    if (tag.equals("table")) {
      attributes.put("cellspacing", "0");
    } else if (tag.equals("td") || tag.equals("th")) {
      attributes.putIfAbsent("align", "left");
      attributes.put("valign", "top");
    }
  }

  /**
   * Names the headings, makes links start at the top of the manual, and drops comments and the
   * links that leave it.
   */
  private static final class Adapter extends AbstractVisitor {
    private final List<Node> unwanted = new ArrayList<>();
    private final URI page;

    Adapter(String file) {
      page = URI.create(file);
    }

    @Override
    public void visit(Image picture) {
      picture.setDestination(page.resolve(picture.getDestination()).toString());
    }

    @Override
    public void visit(Heading heading) {
      String title = TextContentRenderer.builder().build().render(heading).replace("\"", "");
      HtmlInline target = new HtmlInline();
      target.setLiteral("<a name=\"" + anchor(title.strip()) + "\"></a>");
      heading.prependChild(target);
    }

    @Override
    public void visit(HtmlBlock block) {
      unwanted.add(block);
    }

    @Override
    public void visit(Link link) {
      link.setDestination(page.resolve(link.getDestination()).toString());
      if (link.getDestination().startsWith("../")) {
        while (link.getFirstChild() != null) {
          link.insertBefore(link.getFirstChild());
        }
        unwanted.add(link);
      }
    }
  }
}
