package edison.vm.device;

/** The CD11, which puts the columns of cards into the store by itself. */
final class CardReader extends Controller {
  private static final int STATUS = 0172460;
  private static final int COLUMN_COUNT = 0172462;
  private static final int ADDRESS = 0172464;
  private static final int DATA = 0172466;
  private static final int VECTOR = 0230;
  private static final int PRIORITY = 4;

  // The status register.
  private static final int GO = 01;
  private static final int PACKED = 02;
  private static final int HOPPER_EMPTY = 04;
  private static final int ADDRESS_EXTENSION = 060;
  private static final int CLEAR = 0400;
  private static final int NO_SUCH_STORE = 01000;
  private static final int OFF_LINE = 010000;
  private static final int ERROR = 0100000;

  private boolean packs;
  private boolean hasReadCard;
  private int errors;
  private int columnCount;

  /** All 18 bits. */
  private int address;

  CardReader(Backplane backplane) {
    super(backplane, STATUS, DATA, VECTOR, PRIORITY);
  }

  @Override
  public int peek(int register) {
    return switch (register) {
      case STATUS ->
          errors
              | (showsEmptyHopper() ? ERROR | OFF_LINE | HOPPER_EMPTY : 0)
              | (isBusy() ? 0 : IoPage.READY)
              | enableBit()
              | (address >> 12 & ADDRESS_EXTENSION)
              | (packs ? PACKED : 0);
      case COLUMN_COUNT -> columnCount;
      case ADDRESS -> address & 0xFFFF;
      default -> 0;
    };
  }

  @Override
  public void write(int register, int word) {
    switch (register) {
      case STATUS -> command(word);
      case COLUMN_COUNT -> columnCount = word;
      case ADDRESS -> address = (address & ~0xFFFF) | word;
      default -> {}
    }
  }

  @Override
  public void reset() {
    super.reset();
    packs = false;
    errors = 0;
    columnCount = 0;
    address = 0;
    backplane.peripherals().cards().noteReset();
  }

  /** Only the end of a transfer makes a request; enabling the reader does not. */
  private void command(int word) {
    if ((word & CLEAR) != 0) {
      reset();
      return;
    }
    setEnable(word, false);
    if (!isBusy()) {
      packs = (word & PACKED) != 0;
      address = (word & ADDRESS_EXTENSION) << 12 | (address & 0xFFFF);
      if ((word & GO) != 0) {
        errors = 0;
        hasReadCard = false;
        withdraw();
        beginWork(USUAL_DELAY);
      }
    }
  }

  @Override
  void complete() {
    while (columnCount != 0 && errors == 0 && hopper().size() > 0) {
      transfer(hopper().take());
    }
    request();
  }

  private void transfer(Card card) {
    backplane.activity().noteTransfer();
    hasReadCard = true;
    for (int column = 0; column < Card.COLUMNS && columnCount != 0; column++) {
      if (!(packs
          ? backplane.setByte(address, card.packedColumn(column))
          : backplane.setWord(address & ~1, card.holes(column)))) {
        errors = ERROR | NO_SUCH_STORE;
        return;
      }
      address += packs ? 1 : 2;
      columnCount = (columnCount + 1) & 0xFFFF;
    }
  }

  /** Not to the handler of the last card's interrupt, which would take that card for a bad one. */
  private boolean showsEmptyHopper() {
    return hopper().size() == 0 && !(hasReadCard && isInService());
  }

  private CardHopper hopper() {
    return backplane.peripherals().cards();
  }
}
