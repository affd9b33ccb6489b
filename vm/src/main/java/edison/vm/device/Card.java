package edison.vm.device;

/** A punched card of 80 columns, in the code of DEC's 029 keypunch. */
final class Card {
  static final int COLUMNS = 80;

  /** The characters by their punches: none, 1 to 8, 8 with 1 to 7, and 9; under each zone. */
  private static final String[] ZONES = {
    " 12345678\0:#@'=\"9", "0/STUVWXY\0\\,%_>?Z", "-JKLMNOPQ\0]$*);^R", "&ABCDEFGH\0[.<(+!I"
  };

  private static final int EIGHT = 8;
  private static final int NINE = 16;

  private final String text;

  /** Takes at most {@link #COLUMNS} characters, each of which {@link #canPunch}. */
  Card(String text) {
    assert text.length() <= COLUMNS;
    this.text = text;
  }

  static boolean canPunch(char character) {
    return character != 0 && packed(character) >= 0;
  }

  /** A column as one byte: the zones in bits 7-5, 9 and 8 in bits 4 and 3, 1 to 7 as a number. */
  int packedColumn(int column) {
    return column < text.length() ? packed(text.charAt(column)) : 0;
  }

  /** A column's twelve rows, from the top one in bit 11 to the 9 in bit 0. */
  int holes(int column) {
    int code = packedColumn(column);
    int digit = (code & 7) == 0 ? 0 : 01000 >> (code & 7);
    return (code & 0340) << 4
        | digit
        | ((code & EIGHT) != 0 ? 2 : 0)
        | ((code & NINE) != 0 ? 1 : 0);
  }

  private static int packed(char character) {
    for (int zone = 0; zone < ZONES.length; zone++) {
      int position = ZONES[zone].indexOf(character);
      if (position >= 0) {
        return (zone == 0 ? 0 : NINE << zone) + position;
      }
    }
    return -1;
  }
}
