package edison.vm.core.loader;

import edison.vm.core.loader.Operand.Address;
import edison.vm.core.loader.Operand.Block;
import edison.vm.core.loader.Operand.Condition;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.loader.Operand.Register;
import edison.vm.core.register.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The object code's stack as the translator sees it. Each word has its slot, the register where
 * 1982 kept it, but is copied there only when it must be; until then it is pending.
 */
final class OperandStack {
  /** From this many constants in a row, one instruction that copies them all is the quicker. */
  private static final int FILL_THRESHOLD = 4;

  private record Pending(int slot, Operand operand) {
    int end() {
      return slot + (operand instanceof Block block ? block.words() : 1);
    }
  }

  private final CodeWriter out;
  private final Conditions conditions;
  private final List<Pending> pending = new ArrayList<>();
  private int top;

  OperandStack(CodeWriter out, Conditions conditions) {
    this.out = out;
    this.conditions = conditions;
  }

  /** The first free slot. */
  int top() {
    return top;
  }

  /** Drops everything from this slot up, or takes the slots below it as filled. */
  void cutTo(int slot) {
    while (!pending.isEmpty() && last().slot() >= slot) {
      removeLast();
    }
    top = slot;
  }

  /** Takes the next slots for a value that the caller computes into them; gives the first. */
  int reserve(int words) {
    if (!pending.isEmpty()
        && last().operand() instanceof Condition condition
        && condition.highestRegister() >= top) {
      settle(removeLast());
    }
    top += words;
    return top - words;
  }

  void push(Operand operand) {
    int slot = reserve(operand instanceof Block block ? block.words() : 1);
    pending.add(new Pending(slot, operand));
  }

  /** Removes one word, which is never a {@link Block}. */
  Operand pop() {
    top--;
    if (!pending.isEmpty() && last().end() > top) {
      Pending newest = removeLast();
      if (!(newest.operand() instanceof Block)) {
        return newest.operand();
      }
      settle(newest);
    }
    return new Register(top);
  }

  /** Removes one word, and gives a register that holds it. */
  int popRegister() {
    Operand word = pop();
    return registerOf(word, top);
  }

  /** Removes an address, and gives the place that it names. */
  Place popPlace() {
    Operand word = pop();
    return word instanceof Address address ? address.place() : Place.through(registerOf(word, top));
  }

  /** Removes a value of several words, and gives the place where it lies. */
  Place popBlock(int words) {
    top -= words;
    if (!pending.isEmpty()
        && last().slot() == top
        && last().operand() instanceof Block block
        && block.words() == words) {
      removeLast();
      return block.place();
    }
    settleFrom(top);
    return Place.inFrame(top);
  }

  /** Removes the topmost words if all of them are constants. */
  Optional<int[]> popConstants(int count) {
    int first = pending.size() - count;
    if (first < 0 || pending.get(first).slot() != top - count || constantsAt(first) != count) {
      return Optional.empty();
    }
    int[] words = wordsOf(first, count);
    cutTo(top - count);
    return Optional.of(words);
  }

  /** The register that holds a popped word, which goes to its slot if it is in none. */
  int registerOf(Operand word, int slot) {
    if (word instanceof Register register) {
      return register.number();
    }
    copy(word, slot);
    return slot;
  }

  /** Computes a popped operand into its slot. */
  void copy(Operand operand, int slot) {
    if (operand instanceof Constant constant) {
      out.emit(Op.SET, slot).k = constant.word();
    } else if (operand instanceof Register register && register.number() != slot) {
      out.emit(Op.MOVE, slot, register.number());
    } else if (operand instanceof Address address) {
      copyAddress(address.place(), slot);
    } else if (operand instanceof Block block) {
      boolean isPair = block.words() == 2 && out.movesPairs();
      out.emit(isPair ? Op.LOAD_PAIR : Op.LOAD_BLOCK, slot, block.place()).words = block.words();
    } else if (operand instanceof Condition condition) {
      conditions.compute(condition, slot);
    }
  }

  private void copyAddress(Place place, int slot) {
    if (place.base() == Place.Base.POINTER && place.offset() == 0) {
      copy(new Register(place.pointer()), slot);
    } else {
      out.emit(Op.ADDRESS, slot, place);
    }
  }

  /** Copies everything that reaches this slot or a higher one into its slots. */
  void settleFrom(int slot) {
    int first = pending.size();
    while (first > 0 && pending.get(first - 1).end() > slot) {
      first--;
    }
    int index = first;
    while (index < pending.size()) {
      int run = constantsAt(index);
      if (run >= FILL_THRESHOLD) {
        out.emit(Op.FILL, pending.get(index).slot()).values = wordsOf(index, run);
        index += run;
      } else {
        settle(pending.get(index++));
      }
    }
    pending.subList(first, pending.size()).clear();
  }

  /** Copies everything that a call could change: {@code x + f(x)} reads {@code x} first. */
  void settleVariables() {
    int kept = 0;
    for (int index = 0; index < pending.size(); index++) {
      Pending entry = pending.get(index);
      if (isFixed(entry)) {
        pending.set(kept++, entry);
      } else {
        settle(entry);
      }
    }
    pending.subList(kept, pending.size()).clear();
  }

  private static boolean isFixed(Pending entry) {
    if (entry.operand() instanceof Address address) {
      // Register 0 is the static link.
      int pointer = address.place().pointer();
      return pointer == 0 || pointer == entry.slot();
    }
    return entry.operand() instanceof Constant;
  }

  private int constantsAt(int first) {
    int count = 0;
    while (first + count < pending.size()
        && pending.get(first + count).operand() instanceof Constant
        && pending.get(first + count).slot() == pending.get(first).slot() + count) {
      count++;
    }
    return count;
  }

  private int[] wordsOf(int first, int count) {
    int[] words = new int[count];
    for (int index = 0; index < count; index++) {
      words[index] = ((Constant) pending.get(first + index).operand()).word();
    }
    return words;
  }

  private void settle(Pending entry) {
    copy(entry.operand(), entry.slot());
  }

  private Pending last() {
    return pending.get(pending.size() - 1);
  }

  private Pending removeLast() {
    return pending.remove(pending.size() - 1);
  }
}
