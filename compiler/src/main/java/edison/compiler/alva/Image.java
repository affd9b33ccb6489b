package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.OUT_OF_RANGE;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** The store image as it grows, with the work that has to wait until every name is known. */
final class Image {
  private static final int ADDRESS_SPACE_BYTES = 0200000;

  /**
   * The words that one instruction or sentence gave.
   *
   * @param position where it begins in the text
   * @param bytes its length; 0 if it only has an address, or only reserves store
   */
  record Piece(int position, int address, int bytes) {}

  private final Diagnostics diagnostics;
  private final char[] words = new char[ADDRESS_SPACE_BYTES / 2];
  private final List<Runnable> postponed = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private int location;
  private boolean overflowed;

  Image(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  int location() {
    return location;
  }

  void emit(int word, Span cause) {
    int index = location / 2;
    if (reserve(2, cause)) {
      words[index] = (char) word;
    }
  }

  /** Emits a word whose value is asked for at the end of the text. */
  void emit(IntSupplier word, Span cause) {
    int index = location / 2;
    if (reserve(2, cause)) {
      postponed.add(() -> words[index] = (char) word.getAsInt());
    }
  }

  /** Emits zeros, and tells whether there was room. */
  boolean reserve(int bytes, Span cause) {
    if (bytes <= ADDRESS_SPACE_BYTES - location) {
      location += bytes;
      return true;
    }
    if (!overflowed) {
      overflowed = true;
      diagnostics.reportIfFirstOnLine(
          OUT_OF_RANGE.at(cause, "the output goes beyond the last address, #177777"));
    }
    return false;
  }

  void atEnd(Runnable check) {
    postponed.add(check);
  }

  /** Notes for the listing that the words from an address on came from a place in the text. */
  void closePiece(Span cause, int address) {
    pieces.add(new Piece(cause.start(), address, location - address));
  }

  void complete() {
    postponed.forEach(Runnable::run);
  }

  List<Piece> pieces() {
    return pieces;
  }

  int wordAt(int address) {
    return words[address / 2];
  }

  byte[] toBytes() {
    byte[] bytes = new byte[location];
    for (int address = 0; address < location; address++) {
      bytes[address] = (byte) (wordAt(address) >> (address % 2 * 8));
    }
    return bytes;
  }
}
