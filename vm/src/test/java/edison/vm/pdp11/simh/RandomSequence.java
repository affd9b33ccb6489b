package edison.vm.pdp11.simh;

import edison.vm.pdp11.Pdp11;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A machine state made from a seed: random registers, data and instructions, and trap handlers that
 * count and return. The recorded vectors depend on every number drawn here.
 */
final class RandomSequence {
  static final int STATUS_WORD = 0177776;
  private static final int LAST_VECTOR = 034;
  private static final int HANDLERS = 040;
  static final int HANDLERS_END = HANDLERS + 2 * (LAST_VECTOR + 4);

  private static final int MEMORY_MANAGEMENT = 0250;
  private static final int EMULATOR = 030;
  private static final int DATA = 0360;
  private static final int CODE = 0600;
  private static final int END = 01000;

  private static final int INCREMENT_ABSOLUTE = 005237;
  private static final int TRACE = 020;
  private static final int RTI = 2;
  private static final int RTT = 6;
  private static final int[] EDGES = {
    0, 1, 2, 017, 020, 037, 040, 041, 077, 0177, 0200, 0377, 0400, 077777, 0100000, 0100001,
    0177400, 0177600, 0177776, 0177777
  };

  private final Random random;
  private final Map<Integer, Integer> words = new LinkedHashMap<>();
  private final int[] registers = new int[8];
  private final List<Integer> vectors = new ArrayList<>();
  private final boolean isMapped;
  private final int codePage;
  private final int status;
  private final int userStack;

  /** The physical address of the area that is being filled. */
  private int area;

  RandomSequence(Family family, int seed) {
    // Neighbouring seeds give java.util.Random nearly the same first numbers.
    random = new Random(new Random(seed).nextLong());
    isMapped = family == Family.MAPPED;
    codePage = isMapped ? random.nextInt(8) : 0;
    placeHandlers();
    for (int start : isMapped ? RandomMap.AREAS : List.of(0)) {
      area = start;
      for (int address = DATA; address < CODE; address += 2) {
        place(address, value());
      }
      for (int address = CODE; address < END; ) {
        address = placeInstruction(address);
      }
    }
    for (int number = 0; number < 6; number++) {
      registers[number] = value();
    }
    registers[6] = (isMapped && random.nextInt(8) == 0 ? pointer() : pointerInFirstPage()) & ~1;
    registers[Pdp11.PC] = codePage << 13 | CODE;
    status = statusWord() & ~TRACE;
    userStack = isMapped ? pointer() & ~1 : 0;
    if (isMapped) {
      words.putAll(new RandomMap(random, codePage).registers());
    }
  }

  List<Integer> vectors() {
    return vectors;
  }

  boolean isHandler(int address) {
    return address < (isMapped ? HANDLERS_END + 8 : HANDLERS_END) && address % 8 == 0;
  }

  /** The physical addresses of the registers of memory management that are compared. */
  List<Integer> mapRegisters() {
    return Stream.concat(words.keySet().stream(), Stream.of(RandomMap.STATUS_2))
        .filter(address -> address >= RandomMap.KERNEL_DESCRIPTORS)
        .toList();
  }

  int userStack() {
    return userStack;
  }

  /** The words by their physical addresses; all others are 0. */
  Map<Integer, Integer> words() {
    return words;
  }

  int register(int number) {
    return registers[number];
  }

  int status() {
    return status;
  }

  private void placeHandlers() {
    for (int vector = 4; vector <= LAST_VECTOR; vector += 4) {
      placeHandler(vector, HANDLERS + 2 * vector);
    }
    if (isMapped) {
      placeHandler(MEMORY_MANAGEMENT, HANDLERS_END);
    }
  }

  private void placeHandler(int vector, int handler) {
    vectors.add(vector);
    int modes = isMapped && vector == EMULATOR ? modes() : 0;
    place(vector, handler);
    place(vector + 2, modes | (random.nextInt(0400) & ~TRACE));
    place(handler, INCREMENT_ABSOLUTE);
    place(handler + 2, handler + 6);
    place(handler + 4, vector == 014 || random.nextBoolean() ? RTT : RTI);
  }

  /** What would lie beyond the store is left out. */
  private void place(int address, int word) {
    if (area + address < Family.MAPPED.storeBytes) {
      words.put(area + address, word);
    }
  }

  private int statusWord() {
    return random.nextInt(0400) | (isMapped ? modes() : 0);
  }

  private int modes() {
    return pick(0, 0030000, 0140000, 0170000);
  }

  private int placeInstruction(int start) {
    int kind = random.nextInt(100);
    if (kind < 2) {
      return placeReturnFromTrap(start);
    }
    int address = start + 2;
    int word;
    if (kind < 40) {
      int source = field();
      int destination = field();
      word = pick(01, 02, 03, 04, 05, 06, 011, 012, 013, 014, 015, 016) << 12;
      word |= source << 6 | destination;
      address = placeOperand(destination, placeOperand(source, address));
    } else if (kind < 82) {
      int field = field();
      word = withOneField(kind) | field;
      address = placeOperand(field, address);
    } else if (kind < 92) {
      word =
          (random.nextBoolean() ? 0100000 : 0)
              | random.nextInt(8) << 8
              | ((random.nextInt(6) - 1) & 0377);
      word |= word < 0400 ? 0400 : 0;
    } else if (kind < 98) {
      word = control();
    } else {
      word = random.nextInt(0200000);
    }
    place(start, word);
    return address;
  }

  private int withOneField(int kind) {
    if (isMapped && kind % 3 == 0) {
      return pick(0006500, 0006600, 0106500, 0106600); // MFPI, MTPI, MFPD, MTPD
    } else if (kind < 58) {
      return (random.nextBoolean() ? 0105000 : 0005000) + (random.nextInt(12) << 6);
    } else if (kind < 75) { // MUL, DIV, ASH, ASHC, XOR
      return 0070000 | random.nextInt(5) << 9 | random.nextInt(6) << 6;
    } else if (kind < 81) { // SWAB, SXT, MTPS, MFPS
      return pick(0000300, 0006700, 0106400, 0106700);
    }
    return random.nextBoolean() ? 0000100 : 0004000 | random.nextInt(8) << 6; // JMP, JSR
  }

  private int control() {
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> 0000240 + random.nextInt(040); // condition codes
      case 3, 4 -> 0077000 | random.nextInt(6) << 6 | random.nextInt(5); // SOB
      case 5 ->
          isMapped && random.nextBoolean()
              ? pick(0, 5, 0104000)
              : pick(3, 4, 7, 0104005, 0104405, 0000230); // BPT, IOT, MFPT, EMT, TRAP, SPL
      case 6 -> 0000200 + random.nextInt(8); // RTS
      default -> 0006400 + random.nextInt(4); // MARK
    };
  }

  /** Pushes a status word, perhaps with the trace bit, and returns to the next instruction. */
  private int placeReturnFromTrap(int start) {
    int[] code = {012746, statusWord(), 012746, codePage << 13 | (start + 10), pick(RTI, RTT)};
    for (int index = 0; index < code.length; index++) {
      place(start + 2 * index, code[index]);
    }
    return start + 2 * code.length;
  }

  private int field() {
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> random.nextInt(6);
      case 3 -> 027;
      default -> random.nextInt(0100);
    };
  }

  private int placeOperand(int field, int address) {
    if (field == 027) {
      place(address, value());
    } else if (field == 037) {
      place(address, pointer());
    } else if (field >= 060) {
      place(address, (random.nextInt(0100) - 040) & 0xFFFF);
    } else {
      return address;
    }
    return address + 2;
  }

  private int value() {
    return switch (random.nextInt(4)) {
      case 0 -> pick(EDGES);
      case 1 -> random.nextInt(0200000);
      default -> pointer();
    };
  }

  /** Under a map, also to the status word and the user's page registers, or near a page's end. */
  private int pointer() {
    if (!isMapped) {
      return pointerInFirstPage();
    }
    return switch (random.nextInt(16)) {
      case 0 -> pick(STATUS_WORD, STATUS_WORD + 1, 0177600 + random.nextInt(060));
      case 1 ->
          (random.nextInt(8) * 020000 + 0100 * random.nextInt(9) - random.nextInt(4)) & 0xFFFF;
      default -> random.nextInt(8) << 13 | pointerInFirstPage();
    };
  }

  private int pointerInFirstPage() {
    return DATA + random.nextInt(CODE - DATA);
  }

  private int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
