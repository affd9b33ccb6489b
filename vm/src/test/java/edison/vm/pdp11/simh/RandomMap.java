package edison.vm.pdp11.simh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The page registers of both modes, made from a seed. Most pages lead to one of a few areas that
 * hold a sequence; some are short, grow down, are protected, or lead where there is no store. Of
 * the device page they reach only the user's page registers and the status word.
 */
final class RandomMap {
  /** Physical addresses: at the bottom, beyond 16 bits, and just below the end of the store. */
  static final List<Integer> AREAS = List.of(0, 0234500, 0757000);

  static final int KERNEL_DESCRIPTORS = 017772300;
  static final int USER_DESCRIPTORS = 017777600;
  static final int PAGE_ADDRESSES = 040;
  static final int STATUS_0 = 017777572;
  static final int STATUS_2 = 017777576;

  private static final int FULL_LENGTH = 077406;
  private static final int LAST_TWO_BLOCKS = 077016;
  private static final int DEVICE_PAGE = 07600;

  /** The pages that lead to the end of the store or beyond are at most this long. */
  private static final int SHORT = 010;

  private final Random random;
  private final Map<Integer, Integer> registers = new LinkedHashMap<>();

  /** The page that holds the first instruction can be read in both modes. */
  RandomMap(Random random, int codePage) {
    this.random = random;
    for (int descriptors : new int[] {KERNEL_DESCRIPTORS, USER_DESCRIPTORS}) {
      for (int page = 0; page < 8; page++) {
        int register = descriptors + 2 * page;
        if (register == KERNEL_DESCRIPTORS) {
          set(register, 0, FULL_LENGTH);
        } else if (page == codePage) {
          set(register, area(), (6 + random.nextInt(3)) << 8 | (random.nextBoolean() ? 2 : 6));
        } else if (page == 7 && random.nextInt(3) == 0) {
          set(register, DEVICE_PAGE, LAST_TWO_BLOCKS);
        } else {
          setAtRandom(register);
        }
      }
    }
    registers.put(STATUS_0, 1);
  }

  /** By their physical addresses; the last turns mapping on. */
  Map<Integer, Integer> registers() {
    return registers;
  }

  private void setAtRandom(int register) {
    int access = random.nextInt(4) == 0 ? 2 * random.nextInt(4) : 6;
    int lastBlock = 2 + random.nextInt(SHORT - 2);
    switch (random.nextInt(16)) {
      case 0 -> set(register, DEVICE_PAGE - random.nextInt(6), lastBlock << 8 | access);
      case 1 -> set(register, 07777, (1 + random.nextInt(5)) << 8 | 010 | access); // wraps round
      case 2, 3, 4 -> set(register, AREAS.get(1) >> 6, (lastBlock - 2) << 8 | 010 | access);
      case 5, 6, 7 -> set(register, area(), lastBlock << 8 | access);
      case 8 -> set(register, area() | random.nextInt(16) << 12, SHORT << 8 | access);
      default -> set(register, (AREAS.get(1) >> 6) + random.nextInt(2), 077400 | access);
    }
  }

  private int area() {
    return AREAS.get(random.nextInt(AREAS.size())) >> 6;
  }

  private void set(int register, int pageAddress, int descriptor) {
    registers.put(register + PAGE_ADDRESSES, pageAddress);
    registers.put(register, descriptor);
  }
}
