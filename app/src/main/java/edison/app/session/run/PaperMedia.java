package edison.app.session.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.vm.device.CardHopper;
import edison.vm.pdp11.PaperTape;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;

/** Reads tapes and decks of cards from host files. An exception's message is for the user. */
public final class PaperMedia {
  /** Far more than a reel or a hopper holds. */
  private static final int MOST_BYTES = 4 << 20;

  private PaperMedia() {}

  public static PaperTape readTape(Path file) throws IOException {
    byte[] bytes = read(file);
    if (bytes.length > 0 && new String(bytes, UTF_8).matches("[\\P{Cc}\\s&&[^\\uFFFD]]*+")) {
      throw new IOException("it is a text; 'edison assemble' makes an image of an Alva text");
    }
    try {
      return PaperTape.read(bytes);
    } catch (ParseException damage) {
      throw new IOException(damage.getMessage(), damage);
    }
  }

  /** Adds a card for each line of a text, or none at all. */
  public static void loadCards(Path file, CardHopper hopper) throws IOException {
    try {
      hopper.load(new String(read(file), UTF_8));
    } catch (ParseException misfit) {
      throw new IOException(misfit.getMessage(), misfit);
    }
  }

  private static byte[] read(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      byte[] bytes = input.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new IOException("it has more than " + MOST_BYTES + " bytes");
      }
      return bytes;
    }
  }
}
