package edison.vm.pdp11;

/** The {@link FastPath} with mapping on. None of its instructions changes the mode or the map. */
final class MappedFastPath extends FastPath {
  private final char[] store;
  private final StatusWord status;
  private final MemoryManagement map;
  private int mode;

  // The addresses of one page at which whole instructions lie, and their distance from the store's.
  private int firstInstruction;
  private int lastInstruction;
  private int codeOffset;

  private MappedFastPath(char[] store, char[] registers, StatusWord status, MemoryManagement map) {
    super(store, registers, status);
    this.store = store;
    this.status = status;
    this.map = map;
  }

  /** Its result has the superclass's type, so that verifying a caller does not load this class. */
  static FastPath of(char[] store, char[] registers, StatusWord status, MemoryManagement map) {
    return new MappedFastPath(store, registers, status, map);
  }

  @Override
  int run(int limit) {
    mode = status.mode();
    lastInstruction = -1;
    return super.run(limit);
  }

  @Override
  boolean holdsInstruction(int address) {
    return (address <= lastInstruction && address >= firstInstruction) || turnTo(address);
  }

  private boolean turnTo(int address) {
    int page = MemoryManagement.page(mode, address);
    firstInstruction = map.start(page);
    // The counter behind the instruction must not need to wrap either.
    lastInstruction = Math.min(map.end(page), 0xFFFE) - LONGEST_INSTRUCTION;
    codeOffset = map.readable(mode, address) - address;
    return address <= lastInstruction && address >= firstInstruction;
  }

  @Override
  int codeWord(int address) {
    return store[(address + codeOffset) >> 1];
  }

  @Override
  int readable(int address) {
    return map.readable(mode, address);
  }

  @Override
  int writable(int address) {
    return map.writable(mode, address);
  }
}
