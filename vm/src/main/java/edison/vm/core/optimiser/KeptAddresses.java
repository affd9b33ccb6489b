package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The addresses that a loop would compute again and again, such as that of a row of a matrix, or of
 * an outer frame. Each gets a register of its own above the frame, and a fact that says it is
 * there.
 */
final class KeptAddresses {
  /** How many instructions an address is followed for. */
  private static final int REACH = 32;

  private final Instruction entry;

  /** The first instruction that computes each address. */
  private final List<Instruction> kept = new ArrayList<>();

  private final int firstRegister;

  /** For an instruction whose pointer is an element's address, the one that has selected it. */
  private final Map<Instruction, Instruction> selections = new HashMap<>();

  /** Moves the addresses to their registers, which must lie above all that the procedure uses. */
  KeptAddresses(FlowGraph graph, Instruction entry, int firstRegister) {
    this.entry = entry;
    this.firstRegister = firstRegister;
    for (int at = 0; at < graph.size(); at++) {
      Instruction address = graph.get(at);
      Optional<Instruction> user =
          computesAddress(address) ? onlyUserOf(graph, at) : Optional.empty();
      if (user.isPresent() && address.op == Op.INDEX) {
        selections.put(user.get(), address);
      }
      if (user.isPresent() && graph.isInLoop(at) && isInvariant(graph, at)) {
        keep(address, user.get());
      }
    }
    Room.require(entry, firstRegister + kept.size());
  }

  static boolean computesAddress(Instruction at) {
    boolean loadsLink =
        at.op == Op.LOAD && at.pointerMask != 0 && at.pointer == 0 && at.offset == 0;
    return (at.op == Op.INDEX || loadsLink) && at.a >= at.firstTemporary && !at.isShared;
  }

  /** The instruction that takes a temporary as its pointer, within the same expression. */
  private static Optional<Instruction> onlyUserOf(FlowGraph graph, int number) {
    Instruction address = graph.get(number);
    for (int at = number + 1; at < graph.size() && at <= number + REACH; at++) {
      Instruction later = graph.get(at);
      if (later.inlinedAt != address.inlinedAt
          || !Span.isKnownFor(later)
          || later.readsAsWord(address.a)) {
        break;
      }
      if (later.reads(address.a)) {
        return Optional.of(later);
      }
      Span below = new Span(Integer.MIN_VALUE, address.a + 1);
      if (later.op.has(Trait.STORES) || Span.writtenBy(later).overlaps(below)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Only a guess at what is worth keeping; {@link #spoiltBy} has the last word. */
  private boolean isInvariant(FlowGraph graph, int number) {
    Instruction address = graph.get(number);
    boolean hasSteadyPlace =
        address.pointerMask == 0
            || address.pointer >= firstRegister
            || isSteady(graph, number, address.pointer);
    return hasSteadyPlace && (address.op != Op.INDEX || isSteady(graph, number, address.c));
  }

  private static boolean isSteady(FlowGraph graph, int number, int register) {
    return register < graph.get(number).firstTemporary && !graph.loopAssigns(number, register);
  }

  private void keep(Instruction address, Instruction user) {
    int number = 0;
    while (number < kept.size() && !kept.get(number).selectsAs(address)) {
      number++;
    }
    if (number == Long.SIZE - Flags.FACTS) {
      return;
    }
    if (number == kept.size()) {
      kept.add(address);
    }
    address.a = firstRegister + number;
    address.isShared = true;
    user.pointer = address.a;
  }

  boolean isEmpty() {
    return kept.isEmpty();
  }

  /** The fact that an instruction makes true, and that makes it needless; mostly none. */
  long computedBy(Instruction at) {
    return at.isShared && at.a >= firstRegister ? factOf(at.a) : 0;
  }

  private long factOf(int register) {
    return 1L << (Flags.FACTS + register - firstRegister);
  }

  /** The facts that no longer hold when registers have changed. */
  long spoiltBy(Span written) {
    long facts = 0;
    for (Instruction address : kept) {
      boolean hasLostPointer =
          address.pointerMask != 0
              && (address.pointer >= firstRegister
                  ? (facts & factOf(address.pointer)) != 0
                  : written.holds(address.pointer));
      if (hasLostPointer || (address.op == Op.INDEX && written.holds(address.c))) {
        facts |= factOf(address.a);
      }
    }
    return facts;
  }

  /** As {@link Span#writtenBy}, but this knows where many pointers lead. */
  Span writtenBy(Instruction at) {
    if (!at.op.has(Trait.STORES)) {
      return Span.writtenBy(at);
    }
    Instruction whole = at;
    while (selections.containsKey(whole)) {
      whole = selections.get(whole);
    }
    if (whole.pointerMask == 0) {
      return Span.ofPlace(whole);
    }
    // Parameters and static links lead to what was there before the call.
    boolean leadsBelow = whole.pointer <= 0 || whole.pointer >= firstRegister;
    return leadsBelow ? new Span(Integer.MIN_VALUE, entry.a + 1) : Span.ALL;
  }
}
