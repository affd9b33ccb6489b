package edison.app.workbench.manual;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.swing.text.Element;
import javax.swing.text.Position;
import javax.swing.text.View;
import javax.swing.text.html.HTML;

/** A picture of the manual, shrunk where need be to the width of the page. */
final class FittedPicture extends View {
  private static final int PAGE_MARGINS = 92;

  private final BufferedImage picture;
  private final List<BufferedImage> halves = new ArrayList<>();

  FittedPicture(Element element) {
    super(element);
    String source = String.valueOf(element.getAttributes().getAttribute(HTML.Attribute.SRC));
    picture =
        Manual.resource(source)
            .flatMap(FittedPicture::read)
            .orElseGet(() -> new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB));
  }

  @Override
  public float getPreferredSpan(int axis) {
    float width = UIScale.scale(picture.getWidth());
    Container page = getContainer();
    if (page != null && page.getParent() != null) {
      width =
          Math.min(width, Math.max(1, page.getParent().getWidth() - UIScale.scale(PAGE_MARGINS)));
    }
    return axis == X_AXIS ? width : width * picture.getHeight() / picture.getWidth();
  }

  @Override
  public void paint(Graphics graphics, Shape allocation) {
    Rectangle area = allocation.getBounds();
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(
        reducedFor(area.width * g.getTransform().getScaleX()),
        area.x,
        area.y,
        area.width,
        area.height,
        null);
    g.dispose();
  }

  @Override
  public Shape modelToView(int position, Shape allocation, Position.Bias bias) {
    Rectangle edge = allocation.getBounds();
    edge.width = 0;
    return edge;
  }

  @Override
  public int viewToModel(float x, float y, Shape allocation, Position.Bias[] bias) {
    bias[0] = Position.Bias.Forward;
    return getStartOffset();
  }

  // Shrinking to less than half in one go would skip pixels, and shred any lettering.
  private BufferedImage reducedFor(double width) {
    BufferedImage reduced = picture;
    for (int index = 0; reduced.getWidth() >= 2 * Math.max(1, width); index++) {
      if (index == halves.size()) {
        halves.add(halfOf(reduced));
      }
      reduced = halves.get(index);
    }
    return reduced;
  }

  private static BufferedImage halfOf(BufferedImage whole) {
    BufferedImage half =
        new BufferedImage(
            whole.getWidth() / 2, Math.max(1, whole.getHeight() / 2), BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = half.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(whole, 0, 0, half.getWidth(), half.getHeight(), null);
    g.dispose();
    return half;
  }

  private static Optional<BufferedImage> read(URL source) {
    try {
      return Optional.ofNullable(ImageIO.read(source));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
