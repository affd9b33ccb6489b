package edison.panel.inspect;

import edison.panel.swing.Ink;
import java.util.List;
import java.util.stream.Collectors;

/** A line of a {@link Readout}, in pieces that follow each other without gaps. */
record Row(List<Piece> pieces) {
  Row {
    pieces = List.copyOf(pieces);
  }

  String text() {
    return pieces.stream().map(Piece::text).collect(Collectors.joining());
  }

  /** Some characters in one colour; a marked piece stands on a tint. */
  record Piece(String text, Ink ink, boolean marked) {
    static Piece quiet(String text) {
      return new Piece(text, Ink.QUIET, false);
    }
  }
}
