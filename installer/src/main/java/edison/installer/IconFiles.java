package edison.installer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import edison.app.workbench.look.Emblem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import javax.imageio.ImageIO;

/** The program's icon in each system's format. Both container formats hold PNG images. */
final class IconFiles {
  private static final List<Integer> WINDOWS_SIZES = List.of(16, 24, 32, 48, 64, 256);
  private static final int ICO_HEADER_BYTES = 6;
  private static final int ICO_ENTRY_BYTES = 16;
  private static final int ICNS_HEADER_BYTES = 8;

  /** macOS has a type code for each size. */
  private record MacSize(String type, int pixels) {}

  private static final List<MacSize> MAC_SIZES =
      List.of(
          new MacSize("ic11", 32),
          new MacSize("ic12", 64),
          new MacSize("ic07", 128),
          new MacSize("ic08", 256),
          new MacSize("ic09", 512),
          new MacSize("ic10", 1024));

  private IconFiles() {}

  static byte[] png(int size) throws IOException {
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(Emblem.image(size), "png", bytes);
    return bytes.toByteArray();
  }

  static byte[] ico() throws IOException {
    int count = WINDOWS_SIZES.size();
    ByteBuffer directory =
        ByteBuffer.allocate(ICO_HEADER_BYTES + count * ICO_ENTRY_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    directory.putShort((short) 0).putShort((short) 1).putShort((short) count);
    var images = new ByteArrayOutputStream();
    for (int size : WINDOWS_SIZES) {
      byte[] image = png(size);
      // Width and height (0 stands for 256), no palette, one plane, 32 bits to a pixel.
      directory.put((byte) size).put((byte) size).putShort((short) 0);
      directory.putShort((short) 1).putShort((short) 32);
      directory.putInt(image.length).putInt(directory.capacity() + images.size());
      images.writeBytes(image);
    }
    return ByteBuffer.allocate(directory.capacity() + images.size())
        .put(directory.array())
        .put(images.toByteArray())
        .array();
  }

  static byte[] icns() throws IOException {
    var images = new ByteArrayOutputStream();
    for (MacSize size : MAC_SIZES) {
      images.writeBytes(chunk(size.type(), png(size.pixels())));
    }
    return chunk("icns", images.toByteArray());
  }

  private static byte[] chunk(String type, byte[] content) {
    int length = ICNS_HEADER_BYTES + content.length;
    return ByteBuffer.allocate(length)
        .put(type.getBytes(US_ASCII))
        .putInt(length)
        .put(content)
        .array();
  }
}
