package edison.vm.core.loader;

import edison.vm.code.ObjectInstruction;
import edison.vm.core.loader.Operand.Address;
import edison.vm.core.loader.Operand.Block;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.loader.Operand.Register;
import edison.vm.core.loader.Operand.Within;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import edison.vm.core.register.Style;
import java.util.Optional;

/** Translates the selection, retrieval and assignment of variables. */
final class Variables {
  /** Within this distance of 0, shifting an array's bounds by a constant cannot wrap round. */
  private static final int SHIFTABLE = 1 << 29;

  /** A longer value is used as a whole even so, or its code would fill the memory. */
  private static final int MOST_WORDS_ONE_BY_ONE = 1024;

  private final Context context;
  private final CodeWriter out;
  private final OperandStack stack;

  /** How many static links away the frame is whose address was pushed last. */
  private int lastLinks;

  Variables(Context context, CodeWriter out, OperandStack stack) {
    this.context = context;
    this.out = out;
    this.stack = stack;
  }

  /** Pushes the address of the frame that many static links away. */
  void frame(int links) {
    lastLinks = links;
    if (links > 0 || context.body().isProcess()) {
      Optional<Place> fixed = context.fixedFrame(links);
      if (fixed.isPresent()) {
        stack.push(new Address(fixed.get()));
        return;
      }
    }
    int slot = stack.reserve(1);
    Place frame = Place.inFrame(0);
    if (context.body().isProcess()) {
      out.emit(Op.COMMON, slot);
      frame = Place.through(slot);
    }
    for (int link = 0; link < links; link++) {
      if (frame.isInFrame()) {
        frame = Place.through(0);
      } else {
        out.emit(Op.LOAD, slot, frame);
        frame = Place.through(slot);
      }
    }
    stack.cutTo(slot);
    stack.push(new Address(frame));
  }

  void variable(int links, int displacement) {
    frame(links);
    inFrame(displacement);
  }

  /** Goes from a frame's address to that of a word in it. */
  void inFrame(int displacement) {
    displace(context.unwrapped(lastLinks, displacement));
  }

  /** A field lies at a rising address, however far into its record. */
  void field(ObjectInstruction instruction) {
    displace(context.hasShortWords() ? instruction.words(0) : instruction.displacement(0));
  }

  private void displace(int words) {
    stack.push(new Address(stack.popPlace().plus(words)));
  }

  void index(ObjectInstruction instruction) {
    int low = instruction.operand(0);
    int high = instruction.operand(1);
    int words = instruction.words(2);
    Operand index = stack.pop();
    if (index instanceof Constant constant && low <= constant.word() && constant.word() <= high) {
      displace((constant.word() - low) * words);
      return;
    }
    int register = stack.registerOf(index, stack.top());
    Optional<Instruction> shift = shiftOf(register, low, high);
    Place array = stack.popPlace();
    Instruction element = out.emit(Op.INDEX, stack.reserve(1), array);
    element.c = shift.isPresent() ? shift.get().b : register;
    element.low = shift.isPresent() ? low - shift.get().k : low;
    element.last = high - low;
    element.words = words;
    element.folded = shift.orElse(null);
  }

  /** Takes back the addition in {@code a[i + 1]}: a sum within the bounds has not overflowed. */
  private Optional<Instruction> shiftOf(int register, int low, int high) {
    Optional<Instruction> addition = out.producerOf(register, Op.ADD_K);
    if (register != stack.top()
        || addition.isEmpty()
        || !isShiftable(low)
        || !isShiftable(high)
        || !isShiftable(addition.get().k)) {
      return Optional.empty();
    }
    out.takeBack();
    return addition;
  }

  private static boolean isShiftable(int number) {
    return -SHIFTABLE < number && number < SHIFTABLE;
  }

  void value(int words) {
    Place place = stack.popPlace();
    int slot = stack.top();
    if (place.isInFrame()) {
      stack.push(words == 1 ? new Register(place.offset()) : new Block(place, words));
      return;
    }
    if (goesWordByWord(words)) {
      loadWordByWord(place, words);
      return;
    }
    if (context.style().isObserved()) {
      stack.settleFrom(0);
      announce(Event.READ, place, words, usesSlot(place, slot) ? slot + 1 : slot);
    } else if (context.isWatching()) {
      out.emit(Op.WATCH, 0, place).words = words;
    }
    if (words == 1) {
      load(place, stack.reserve(1));
    } else {
      stack.push(new Block(place, words));
      if (context.style().isObserved()) {
        stack.settleFrom(slot);
      }
    }
  }

  private boolean goesWordByWord(int words) {
    return context.style() == Style.OBSERVED_BY_WORD && words > 1 && words <= MOST_WORDS_ONE_BY_ONE;
  }

  /** A pointer in the first slot moves up ahead of the words, so it needs no room of its own. */
  private void loadWordByWord(Place place, int words) {
    stack.settleFrom(0);
    int first = stack.reserve(words);
    boolean movesPointer = usesSlot(place, first);
    for (int slot = first; slot < first + words; slot++) {
      Place word =
          (movesPointer ? Place.through(slot).plus(place.offset()) : place).plus(slot - first);
      announce(Event.READ, word, 1, movesPointer ? slot + 1 : slot);
      if (movesPointer && slot + 1 < first + words) {
        out.emit(Op.MOVE, slot + 1, slot);
      }
      out.emit(Op.LOAD, slot, word);
    }
  }

  private void load(Place place, int slot) {
    if (elementAt(place, slot, Op.LOAD_ELEMENT).isEmpty()) {
      out.emit(Op.LOAD, slot, place);
    }
  }

  /** Turns the indexing that has just computed this place into an access to the element. */
  private Optional<Instruction> elementAt(Place place, int slot, Op access) {
    Optional<Instruction> index =
        usesSlot(place, slot) ? out.producerOf(slot, Op.INDEX) : Optional.empty();
    if (index.isPresent()) {
      int offset = index.get().offset + place.offset();
      index.get().op = access;
      index.get().offset = offset;
    }
    return index;
  }

  private static boolean usesSlot(Place place, int slot) {
    return place.base() == Place.Base.POINTER && place.pointer() == slot;
  }

  void assign(int words) {
    if (context.style().isObserved() || context.style() == Style.WATCHED) {
      assignNoted(words);
    } else if (words == 1) {
      assignWord();
    } else {
      assignBlock(words);
    }
  }

  private void assignWord() {
    Operand value = stack.pop();
    Place target = stack.popPlace();
    int slot = stack.top();
    if (target.isInFrame()) {
      assignRegister(target.offset(), value, slot + 1);
    } else if (value instanceof Constant constant) {
      Optional<Instruction> element = elementAt(target, slot, Op.STORE_ELEMENT_K);
      (element.isPresent() ? element.get() : out.emit(Op.STORE_K, 0, target)).k = constant.word();
    } else {
      int source = stack.registerOf(value, slot + 1);
      Optional<Instruction> element = elementAt(target, slot, Op.STORE_ELEMENT);
      (element.isPresent() ? element.get() : out.emit(Op.STORE, 0, target)).a = source;
    }
  }

  private void assignRegister(int variable, Operand value, int slot) {
    int source = stack.registerOf(value, slot);
    Optional<Instruction> producer = source == slot ? out.producerOf(slot) : Optional.empty();
    if (producer.isPresent()) {
      producer.get().a = variable;
    } else {
      out.emit(Op.MOVE, variable, source);
    }
  }

  private void assignBlock(int words) {
    Place source = stack.popBlock(words);
    Place target = stack.popPlace();
    if (source.isInFrame()) {
      out.emit(Op.STORE_BLOCK, source.offset(), target).words = words;
    } else {
      int pointer = stack.registerOf(new Address(source), stack.top() + 1);
      Instruction copy = out.emit(Op.COPY_BLOCK, 0, target);
      copy.b = pointer;
      copy.words = words;
    }
  }

  private void assignNoted(int words) {
    int source = stack.top() - words;
    stack.settleFrom(source);
    stack.cutTo(source);
    Place target = stack.popPlace();
    Op store = words == 1 ? Op.STORE : Op.STORE_BLOCK;
    if (!target.isInFrame() && context.style() == Style.WATCHED) {
      store = Op.STORE_WATCHED;
    } else if (!target.isInFrame()) {
      stack.copy(new Address(target), source - 1);
      target = Place.through(source - 1);
      if (goesWordByWord(words)) {
        for (int word = 0; word < words; word++) {
          announce(Event.WRITE, target.plus(word), 1, source + words);
          out.emit(Op.STORE, source + word, target.plus(word));
        }
        return;
      }
      announce(Event.WRITE, target, words, source + words);
    }
    out.emit(store, source, target).words = words;
  }

  /** Translates {@code addr}, whose result takes the slot that {@code valspace} reserved. */
  void address() {
    Operand address = stack.pop();
    int slot = stack.top();
    int register = stack.registerOf(address, slot);
    stack.pop();
    out.emit(Op.MOVE, stack.reserve(1), register);
  }

  void obtain() {
    obtainUnderneath();
    int slot = stack.top() - 2;
    stack.cutTo(slot);
    if (context.style().isObserved()) {
      announce(Event.WRITE, Place.through(slot + 1), 1, slot + 2);
    }
    Op store = context.style() == Style.WATCHED ? Op.STORE_WATCHED : Op.STORE;
    out.emit(store, slot, Place.through(slot + 1)).words = 1;
  }

  void sense() {
    obtainUnderneath();
    int slot = stack.top() - 2;
    stack.cutTo(slot - 1);
    out.emit(Op.AND, slot - 1, slot, slot + 1);
    stack.push(new Within(slot - 1, Range.TRUE));
  }

  /** Replaces the address under the top word by the word there, which may be a device register. */
  private void obtainUnderneath() {
    int slot = stack.top() - 2;
    stack.settleFrom(context.style().isObserved() ? 0 : slot);
    if (context.style().isObserved()) {
      announce(Event.READ, Place.through(slot), 1, stack.top());
    }
    out.emit(context.isWatching() ? Op.OBTAIN_WATCHED : Op.OBTAIN, slot, slot);
  }

  void place() {
    if (context.style().isObserved()) {
      stack.settleFrom(0);
      announce(Event.WRITE, Place.through(stack.top() - 2), 1, stack.top());
    }
    int word = stack.popRegister();
    out.emit(Op.PLACE, 0, stack.popRegister(), word);
  }

  /** Emits an event; the registers below {@code top} are all that the process still needs. */
  Instruction announce(Event event, Place place, int words, int top) {
    Instruction announcement = out.emit(Op.EVENT, top, place);
    announcement.event = event;
    announcement.k = context.room();
    announcement.words = words;
    return announcement;
  }
}
