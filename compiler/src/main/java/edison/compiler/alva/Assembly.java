package edison.compiler.alva;

import edison.compiler.Compilation;
import java.util.List;

/** All that assembling a text gave. Image and listing exist only if the text has no errors. */
public final class Assembly {
  private final Compilation compilation;
  private final Image image;
  private final List<Entity> symbols;

  Assembly(Compilation compilation, Image image, List<Entity> symbols) {
    this.compilation = compilation;
    this.image = image;
    this.symbols = symbols;
  }

  /** The diagnostics and the names. */
  public Compilation compilation() {
    return compilation;
  }

  /** The content of the store from address 0, the low byte of each word first. */
  public byte[] image() {
    requireNoErrors();
    return image.toBytes();
  }

  /** The text with the address and words of each line, and then a table of its names. */
  public String listing() {
    requireNoErrors();
    return Listing.of(compilation.source(), image, symbols);
  }

  private void requireNoErrors() {
    if (compilation.hasErrors()) {
      throw new IllegalStateException(compilation.messages());
    }
  }
}
