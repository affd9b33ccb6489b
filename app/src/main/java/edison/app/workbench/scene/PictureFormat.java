package edison.app.workbench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.vm.host.AtomicFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;

/** The kinds of file that a scene can be saved as. */
public enum PictureFormat {
  SVG,
  PNG;

  public String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public void write(Scene scene, Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    switch (this) {
      case SVG -> bytes.writeBytes(SvgWriter.write(scene).getBytes(UTF_8));
      case PNG -> ImageIO.write(ScenePainter.image(scene), "png", bytes);
    }
    AtomicFiles.write(file, bytes.toByteArray());
  }
}
