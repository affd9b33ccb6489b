package edison.app.workbench.scene;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.app.workbench.look.Theme;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class PictureFormatTest {
  @TempDir private Path folder;

  @BeforeAll
  static void installTheme() {
    EventThread.run(Theme.LIGHT::install);
  }

  @Test
  void svgIsWellFormedWhateverALabelHolds() throws Exception {
    Path file = folder.resolve("scene.svg");
    PictureFormat.SVG.write(redBox("a < b & </text>]]> \0\ud800 é \ud83d\ude00"), file);

    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo("a < b & </text>]]> \ufffd\ufffd é \ud83d\ude00");
    Element box = (Element) svg.getElementsByTagName("path").item(0);
    assertThat(box.getAttribute("d")).isEqualTo("M10 10L30.5 10L30.5 20L10 20L10 10Z");
    assertThat(box.getAttribute("fill")).isEqualTo("#d3343f");
  }

  @Test
  void pngIsTwiceAsLargeAndOnThePaper() throws IOException {
    Path file = folder.resolve("scene.png");
    PictureFormat.PNG.write(redBox(""), file);

    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(image.getWidth()).isEqualTo(200);
    assertThat(image.getRGB(40, 30)).isEqualTo(0xffd3343f);
    assertThat(image.getRGB(10, 10)).isEqualTo(0xffffffff);
  }

  @Test
  void aLabelIsCutOnlyIfItDoesNotFit() {
    String name = "philosopher 12";
    double width = Lettering.PLAIN.width(name);

    assertThat(Lettering.PLAIN.fit(name, width)).isEqualTo(name);
    String cut = Lettering.PLAIN.fit(name, width - 1);
    assertThat(cut).startsWith("philosoph").endsWith("…");
    assertThat(Lettering.PLAIN.width(cut)).isLessThan(width - 1);
  }

  private static Scene redBox(String label) {
    Scene.Builder scene = new Scene.Builder();
    scene.fill(new Rectangle2D.Double(10, 10, 20.5, 10), Ink.FAULT);
    scene.label(label, 50, 40, Lettering.PLAIN, Ink.TEXT);
    return scene.build(100, 50);
  }
}
