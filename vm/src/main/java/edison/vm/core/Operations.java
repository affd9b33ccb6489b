package edison.vm.core;

import static edison.vm.code.VerifiedCode.GREATEST_MEMBER;

import edison.vm.register.Instruction;

/**
 * The frequent instructions, one method each. All take the store {@code s}, the frame {@code f} and
 * the instruction {@code i}, and give the instruction that comes next, so a fused instruction is a
 * nest of calls, which the JVM compiles in line.
 */
abstract class Operations {
  final Store store;

  /** The running process's limit, kept here because every call needs it. */
  private int limit;

  private int limitAddress;

  private final long leastInteger;
  private final long greatestInteger;

  /** The sign bit of a short word; 0 where a word fills an {@code int}. */
  private final int signBit;

  Operations(Store store) {
    this.store = store;
    leastInteger = store.architecture.leastInteger();
    greatestInteger = store.architecture.greatestInteger();
    int mask = store.architecture.addressMask();
    signBit = (mask + 1) >>> 1;
  }

  final void setLimit(int position) {
    limit = position;
    limitAddress = addressOf(position);
  }

  static Instruction move(int[] s, int f, Instruction i) {
    s[f + i.a] = s[f + i.b];
    return i.next;
  }

  static Instruction set(int[] s, int f, Instruction i) {
    s[f + i.a] = i.k;
    return i.next;
  }

  final Instruction add(int[] s, int f, Instruction i) {
    s[f + i.a] = sum(s[f + i.b], s[f + i.c], i);
    return i.next;
  }

  final Instruction addK(int[] s, int f, Instruction i) {
    s[f + i.a] = sumK(s[f + i.b], i);
    return i.next;
  }

  final Instruction subtract(int[] s, int f, Instruction i) {
    s[f + i.a] = difference(s[f + i.b], s[f + i.c], i);
    return i.next;
  }

  final Instruction subtractFromK(int[] s, int f, Instruction i) {
    s[f + i.a] = difference(i.k, s[f + i.b], i);
    return i.next;
  }

  final Instruction multiply(int[] s, int f, Instruction i) {
    s[f + i.a] = product(s[f + i.b], s[f + i.c], i);
    return i.next;
  }

  final Instruction multiplyK(int[] s, int f, Instruction i) {
    s[f + i.a] = product(s[f + i.b], i.k, i);
    return i.next;
  }

  final Instruction divide(int[] s, int f, Instruction i) {
    int left = s[f + i.b];
    s[f + i.a] = left / divisor(left, " div ", s[f + i.c], i);
    return i.next;
  }

  static Instruction divideK(int[] s, int f, Instruction i) {
    s[f + i.a] = s[f + i.b] / i.k;
    return i.next;
  }

  final Instruction modulo(int[] s, int f, Instruction i) {
    int left = s[f + i.b];
    s[f + i.a] = left % divisor(left, " mod ", s[f + i.c], i);
    return i.next;
  }

  static int remainder(int dividend, Instruction i) {
    int remainder = dividend % i.k;
    return remainder < 0 ? remainder + i.lift : remainder;
  }

  static Instruction moduloK(int[] s, int f, Instruction i) {
    s[f + i.a] = remainder(s[f + i.b], i);
    return i.next;
  }

  static Instruction result(int[] s, int f, Instruction i, int word) {
    s[f + i.a] = word;
    return i.next;
  }

  static Instruction truth(int[] s, int f, Instruction i, boolean holds) {
    return result(s, f, i, holds ? 1 : 0);
  }

  static Instruction and(int[] s, int f, Instruction i) {
    return result(s, f, i, s[f + i.b] & s[f + i.c]);
  }

  final Instruction not(int[] s, int f, Instruction i) {
    return result(s, f, i, store.architecture.word(1 - s[f + i.b]));
  }

  static Instruction member(int[] s, int f, Instruction i) {
    return result(s, f, i, membership(s, f, i));
  }

  static Instruction memberK(int[] s, int f, Instruction i) {
    return result(s, f, i, membership(i, s[f + i.b]));
  }

  static int membership(int[] s, int f, Instruction i) {
    int member = checkedMember(s[f + i.b], i);
    return (s[place(s, f, i) + (member >> 4)] >> (member & 15)) & 1;
  }

  static int membership(Instruction i, int member) {
    return (i.values[checkedMember(member, i) >> 4] >> (member & 15)) & 1;
  }

  final Instruction address(int[] s, int f, Instruction i) {
    return result(s, f, i, addressOf(place(s, f, i)));
  }

  static Instruction load(int[] s, int f, Instruction i) {
    return result(s, f, i, s[place(s, f, i)]);
  }

  final Instruction store(int[] s, int f, Instruction i) {
    return store(s, f, i, s[f + i.a]);
  }

  final Instruction store(int[] s, int f, Instruction i, int word) {
    store.write(s, place(s, f, i), word);
    return i.next;
  }

  final Instruction storeK(int[] s, int f, Instruction i) {
    store.write(s, place(s, f, i), i.k);
    return i.next;
  }

  final Instruction index(int[] s, int f, Instruction i) {
    return result(s, f, i, addressOf(element(s, f, i, s[f + i.c])));
  }

  static Instruction loadElement(int[] s, int f, Instruction i) {
    return result(s, f, i, s[element(s, f, i, s[f + i.c])]);
  }

  final Instruction storeElement(int[] s, int f, Instruction i) {
    store.write(s, element(s, f, i, s[f + i.c]), s[f + i.a]);
    return i.next;
  }

  final Instruction storeElementK(int[] s, int f, Instruction i) {
    return storeElementK(s, f, i, s[f + i.c]);
  }

  final Instruction storeElementK(int[] s, int f, Instruction i, int index) {
    store.write(s, element(s, f, i, index), i.k);
    return i.next;
  }

  static Instruction ifWithin(int[] s, int f, Instruction i) {
    return ifWithin(i, s[f + i.b]);
  }

  static Instruction ifWithin(Instruction i, int word) {
    return word + i.bias <= i.bound ? i.target : i.next;
  }

  static Instruction ifLess(int[] s, int f, Instruction i) {
    return ifLess(i, s[f + i.b], s[f + i.c]);
  }

  static Instruction ifLess(Instruction i, int left, int right) {
    return left < right ? i.target : i.next;
  }

  static Instruction ifEqual(int[] s, int f, Instruction i, int left) {
    return left == s[f + i.c] ? i.target : i.next;
  }

  static Instruction ifAnd(int[] s, int f, Instruction i, int left) {
    return (left & s[f + i.c]) != 0 ? i.target : i.next;
  }

  static Instruction ifAndK(int[] s, int f, Instruction i) {
    return (s[f + i.b] & i.k) != 0 ? i.target : i.next;
  }

  /**
   * As the other {@code link}, for a procedure that is declared in the frame at the call's place.
   */
  final int link(int[] s, int f, Instruction call) {
    return link(s, f, call, addressOf(place(s, f, call)));
  }

  /** Fills in the links of the frame that a call makes, and gives that frame. */
  final int link(int[] s, int f, Instruction call, int staticLink) {
    int callee = f + call.a;
    s[callee + Frame.RETURN_ADDRESS] = call.k;
    s[callee + Frame.STATIC_LINK] = staticLink;
    s[callee + Frame.CALLER_FRAME] = addressOf(f);
    s[callee + Frame.CALLER_LIMIT] = limitAddress;
    return callee;
  }

  final Instruction enter(int[] s, int f, Instruction i) {
    s[f + Frame.CALLER_TOP] = addressOf(f + i.a);
    return reserve(f, i);
  }

  final Instruction reserve(int f, Instruction i) {
    if (i.words > limit + 1 - f) {
      return withoutRoom(f, i);
    }
    return i.next;
  }

  /** A wide stack grows; one of 1982 is full. */
  private Instruction withoutRoom(int f, Instruction i) {
    if (i.target == null) {
      throw Fault.noRoom(i, i.words, limit + 1 - f);
    }
    return i.target;
  }

  static boolean isWithin(int[] s, int f, Instruction i) {
    return s[f + i.b] + i.bias <= i.bound;
  }

  /** The position in the store of the instruction's place. */
  static int place(int[] s, int f, Instruction i) {
    int mask = i.pointerMask;
    return (mask == 0 ? f & i.frameMask : (s[f + i.pointer] & mask) >>> 1) + i.offset;
  }

  static int element(int[] s, int f, Instruction i, int index) {
    return distance(i, index) + place(s, f, i);
  }

  /** How many words into its array an element lies. */
  static int distance(Instruction i, int index) {
    int position = index - i.low;
    if (position < 0 || position > i.last) {
      throw Fault.index(i, index);
    }
    return position * i.words;
  }

  /** The address of a position within the store, signed like every word. */
  final int addressOf(int position) {
    return ((2 * position) ^ signBit) - signBit;
  }

  static int checkedMember(int member, Instruction i) {
    if (member < 0 || member > GREATEST_MEMBER) {
      throw Fault.member(i, member);
    }
    return member;
  }

  final int sum(int left, int right, Instruction i) {
    long sum = (long) left + right;
    if (overflows(sum)) {
      throw Fault.overflow(i, left, right < 0 ? " - " : " + ", Math.abs((long) right));
    }
    return (int) sum;
  }

  /** The constant is short, so a sum that fits in 16 bits has not wrapped round. */
  final int sumK(int left, Instruction i) {
    int k = i.k;
    int sum = left + k;
    return sum == (short) sum ? sum : sum(left, k, i);
  }

  final int difference(int left, int right, Instruction i) {
    long difference = (long) left - right;
    if (overflows(difference)) {
      throw Fault.overflow(i, left, " - ", right);
    }
    return (int) difference;
  }

  final int product(int left, int right, Instruction i) {
    long product = (long) left * right;
    if (overflows(product)) {
      throw Fault.overflow(i, left, " * ", right);
    }
    return (int) product;
  }

  private int divisor(int left, String operator, int right, Instruction i) {
    if (right == 0) {
      throw Fault.divisionByZero(i, left, operator);
    }
    if (right == -1 && left == leastInteger) {
      throw Fault.overflow(i, left, operator, right);
    }
    return right;
  }

  /** What fits in 16 bits fits on every machine, which spares Edison the second test. */
  private boolean overflows(long result) {
    return result != (short) result && (result < leastInteger || result > greatestInteger);
  }
}
