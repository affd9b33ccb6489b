package edison.vm.core.interpreter;

import static edison.vm.core.interpreter.Operands.a;
import static edison.vm.core.interpreter.Operands.b;
import static edison.vm.core.interpreter.Operands.c;
import static edison.vm.core.interpreter.Operands.distance;
import static edison.vm.core.interpreter.Operands.element;
import static edison.vm.core.interpreter.Operands.isElementAnd;
import static edison.vm.core.interpreter.Operands.isElementGreater;
import static edison.vm.core.interpreter.Operands.isElementLess;
import static edison.vm.core.interpreter.Operands.isElementWithin;
import static edison.vm.core.interpreter.Operands.isWithin;
import static edison.vm.core.interpreter.Operands.isWordGreater;
import static edison.vm.core.interpreter.Operands.isWordLess;
import static edison.vm.core.interpreter.Operands.membership;
import static edison.vm.core.interpreter.Operands.membershipK;
import static edison.vm.core.interpreter.Operands.positionInRow;
import static edison.vm.core.interpreter.Operands.positionOf;
import static edison.vm.core.interpreter.Operands.remainderK;
import static edison.vm.core.interpreter.Operands.result;
import static edison.vm.core.interpreter.Operands.truth;
import static edison.vm.core.interpreter.Operands.word;

import edison.vm.core.memory.CodeTable;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Frame;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Store;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.RunStatus;
import edison.vm.core.register.Dispatch;
import edison.vm.core.register.Instruction;

/**
 * The dispatch loop, and the effects of the instructions in it. It holds the frequent ones only,
 * because the JVM compiles a small loop best; the others go to {@link RareInstructions}.
 *
 * <p>An effect is a method that takes the store {@code s}, the frame {@code f} and the instruction
 * {@code i}, and gives the instruction that comes next. An operand that a superinstruction may
 * forward is a further parameter. So a superinstruction is a nest of calls, which the JVM compiles
 * in line.
 */
public final class Interpreter {
  /**
   * At first the loop is entered often. The JVM then compiles it once, as a method, and not first
   * for the turn that is under way.
   */
  private static final int WARM_UP_BUDGET = 256;

  private static final long WARM_UP_STEPS = 8_000_000;

  private final Store store;
  private final CodeTable code;
  private final ProcessModel model;
  private final RareInstructions rare;
  private final Computations computations;
  private final Blocks blocks;
  private final long leastInteger;
  private final long greatestInteger;

  private final int signBit;

  /** The running process, and its limit, which every call needs. */
  private ProcessState running;

  private int limit;
  private int limitAddress;

  private long steps;

  public Interpreter(Memory memory, ProcessModel model) {
    this.model = model;
    store = memory.store;
    code = memory.programs.table;
    computations = new Computations(store);
    blocks = new Blocks(store);
    rare = new RareInstructions(memory, model);
    leastInteger = store.architecture.leastInteger();
    greatestInteger = store.architecture.greatestInteger();
    signBit = store.signBit;
  }

  public long steps() {
    return steps;
  }

  /** Executes up to {@code budget} instructions. After a fault, the process stands at its cause. */
  public RunStatus run(int budget) {
    long end = steps + budget;
    RunStatus status = RunStatus.GOES_ON;
    while (status == RunStatus.GOES_ON && steps < end) {
      try {
        long pause = steps < WARM_UP_STEPS ? Math.min(end, steps + WARM_UP_BUDGET) : end;
        status = dispatch((int) (pause - steps));
        if (status == RunStatus.GOES_ON && steps < pause) {
          steps++;
          status = rare.execute(running);
        }
      } catch (Fault fault) {
        Fault first = firstOf(fault);
        model.running().next = first.instruction;
        throw first;
      } catch (IndexOutOfBoundsException outside) {
        throw Traps.causedBy(running.next, running.frame, store).orElseThrow(() -> outside);
      }
    }
    return status;
  }

  /** The fault of the first index whose check has been put off, if one has any; else this one. */
  private Fault firstOf(Fault fault) {
    Fault first = fault;
    for (Instruction overtaken : fault.instruction.overtaken) {
      try {
        distance(overtaken, store.words[running.frame + overtaken.c]);
      } catch (Fault earlier) {
        first = first == fault || overtaken.origin < first.instruction.origin ? earlier : first;
      }
    }
    return first;
  }

  private Instruction resume(ProcessState process) {
    running = process;
    limit = process.limit;
    limitAddress = addressOf(limit);
    return process.next;
  }

  private void tellModel() {
    if (running.follower != null) {
      model.noteRunning(running);
    }
  }

  /**
   * Runs until the budget is used or a rare instruction comes. With no call left in the loop but
   * where processes take turns, the JVM keeps {@code s}, {@code f} and {@code i} in registers.
   */
  private RunStatus dispatch(int budget) {
    int[] s = store.words;
    Instruction i = resume(model.running());
    int f = running.frame;
    double x = running.latestReal;
    int left = budget;
    steps += budget;
    try {
      for (; left > 0; left--) {
        switch (i.number) {
          case Dispatch.MOVE -> i = move(s, f, i);
          case Dispatch.SET -> i = set(s, f, i);
          case Dispatch.ADD -> i = add(s, f, i, b(s, f, i));
          case Dispatch.ADD_K -> i = addK(s, f, i);
          case Dispatch.SUBTRACT -> i = result(s, f, i, difference(s, f, i));
          case Dispatch.SUBTRACT_FROM_K -> i = result(s, f, i, difference(i.k, b(s, f, i), i));
          case Dispatch.MULTIPLY -> i = result(s, f, i, product(s, f, i));
          case Dispatch.MULTIPLY_K -> i = result(s, f, i, productK(s, f, i));
          case Dispatch.DIVIDE -> i = result(s, f, i, quotient(s, f, i));
          case Dispatch.DIVIDE_K -> i = result(s, f, i, b(s, f, i) / i.k);
          case Dispatch.MODULO -> i = result(s, f, i, remainder(s, f, i));
          case Dispatch.MODULO_K -> i = moduloK(s, f, i, b(s, f, i));
          case Dispatch.AND -> i = and(s, f, i, b(s, f, i));
          case Dispatch.AND_K -> i = result(s, f, i, b(s, f, i) & i.k);
          case Dispatch.OR -> i = result(s, f, i, b(s, f, i) | c(s, f, i));
          case Dispatch.NOT -> i = result(s, f, i, store.architecture.word(1 - b(s, f, i)));
          case Dispatch.LESS -> i = truth(s, f, i, b(s, f, i) < c(s, f, i));
          case Dispatch.NOT_LESS -> i = truth(s, f, i, b(s, f, i) >= c(s, f, i));
          case Dispatch.EQUAL -> i = truth(s, f, i, b(s, f, i) == c(s, f, i));
          case Dispatch.NOT_EQUAL -> i = truth(s, f, i, b(s, f, i) != c(s, f, i));
          case Dispatch.WITHIN -> i = truth(s, f, i, isWithin(s, f, i));
          case Dispatch.MEMBER -> i = result(s, f, i, membership(s, f, i));
          case Dispatch.MEMBER_K -> i = result(s, f, i, membershipK(s, f, i));
          case Dispatch.SHORT_COMPUTATION -> i = computations.executeShort(s, f + i.a, i);
          case Dispatch.COMPUTATION -> i = computations.execute(s, f + i.a, i);
          case Dispatch.CHECK -> i = result(s, f, i, Computations.checked(b(s, f, i), i));
          case Dispatch.ABS -> i = result(s, f, i, computations.absolute(b(s, f, i), i));

          case Dispatch.ADDRESS -> i = address(s, f, i);
          case Dispatch.LOAD -> i = load(s, f, i);
          case Dispatch.STORE -> i = store(s, f, i, a(s, f, i));
          case Dispatch.STORE_K -> i = store(s, f, i, i.k);
          case Dispatch.INDEX -> i = index(s, f, i);
          case Dispatch.LOAD_ELEMENT -> i = loadElement(s, f, i);
          case Dispatch.STORE_ELEMENT -> i = storeElement(s, f, i);
          case Dispatch.STORE_ELEMENT_K -> i = storeElementK(s, f, i, c(s, f, i));
          case Dispatch.COMMON -> i = result(s, f, i, addressOf(model.commonFrame()));
          case Dispatch.LOAD_BLOCK -> i = copyFew(s, i.place(s, f), f + i.a, i);
          case Dispatch.STORE_BLOCK -> i = copyFew(s, f + i.a, i.place(s, f), i);
          case Dispatch.COPY_BLOCK ->
              i = copyFew(s, store.positionOf(b(s, f, i)), i.place(s, f), i);
          case Dispatch.FILL_K -> i = fillFew(s, f + i.a, i);
          case Dispatch.BLOCK -> i = blocks.execute(s, f, i);
          case Dispatch.INCLUDE -> i = blocks.include(s, f, i, true);
          case Dispatch.EXCLUDE -> i = blocks.include(s, f, i, false);

          case Dispatch.WATCH -> i = watch(s, f, i);
          case Dispatch.WHEN_WITHIN -> i = GuardTests.within(s, f, i, running);
          case Dispatch.WHEN_EQUAL -> i = GuardTests.equal(s, f, i, running);
          case Dispatch.WHEN_LESS -> i = GuardTests.less(s, f, i, running);
          case Dispatch.WHEN_GREATER -> i = GuardTests.greater(s, f, i, running);
          case Dispatch.WHEN_AND -> i = GuardTests.and(s, f, i, c(s, f, i), running);
          case Dispatch.WHEN_AND_K -> i = GuardTests.and(s, f, i, i.k, running);

          case Dispatch.IF_WITHIN -> i = branch(i, isWithin(s, f, i));
          case Dispatch.IF_LESS -> i = branch(i, b(s, f, i) < c(s, f, i));
          case Dispatch.IF_EQUAL -> i = branch(i, b(s, f, i) == c(s, f, i));
          case Dispatch.IF_AND -> i = branch(i, (b(s, f, i) & c(s, f, i)) != 0);
          case Dispatch.IF_AND_K -> i = branch(i, (b(s, f, i) & i.k) != 0);

          case Dispatch.CASE -> i = choice(i, b(s, f, i));

          case Dispatch.FLOOR_MODULO -> i = Computations.floorModulo(s, f, i);
          case Dispatch.LOAD_PAIR -> i = RealArithmetic.load(s, f, i);
          case Dispatch.STORE_PAIR -> i = RealArithmetic.store(s, f, i);
          case Dispatch.TRUNC -> i = RealArithmetic.truncate(s, f, i, x, store.architecture);
          case Dispatch.REAL_LESS -> i = result(s, f, i, RealArithmetic.less(s, f, i, x));
          case Dispatch.FLOAT -> {
            x = RealArithmetic.convert(s, f, i, x);
            i = i.next;
          }
          case Dispatch.REAL_ADD -> {
            x = RealArithmetic.add(s, f, i, x);
            i = i.next;
          }
          case Dispatch.REAL_SUBTRACT -> {
            x = RealArithmetic.subtract(s, f, i, x);
            i = i.next;
          }
          case Dispatch.REAL_MULTIPLY -> {
            x = RealArithmetic.multiply(s, f, i, x);
            i = i.next;
          }
          case Dispatch.REAL_DIVIDE -> {
            x = RealArithmetic.divide(s, f, i, x);
            i = i.next;
          }
          case Dispatch.REAL_ADD_PRODUCT -> {
            x = RealArithmetic.addProduct(s, f, i, x);
            i = i.next;
          }
          case Dispatch.REAL_SUBTRACT_PRODUCT -> {
            x = RealArithmetic.subtractProduct(s, f, i, x);
            i = i.next;
          }
          case Dispatch.REAL_FUNCTION -> {
            x = RealArithmetic.apply(s, f, i, x);
            i = i.next;
          }

          case Dispatch.ENTER -> i = enter(s, f, i);
          case Dispatch.CALL -> {
            f = link(s, f, i);
            i = enter(s, f, i.target);
          }
          case Dispatch.CALL_PARAMETER -> {
            Instruction entry = parameterOf(s, f, i);
            if (entry == null) {
              return RunStatus.GOES_ON;
            }
            f = link(s, f, i, word(s, f, i));
            i = enter(s, f, entry);
          }
          case Dispatch.RETURN -> {
            i = callOf(s, f, i);
            f -= i.a;
            i = i.next;
          }

          case Dispatch.PASS, Dispatch.HAND_OVER -> {
            Instruction.pin();
            running.frame = f;
            if (i.number == Dispatch.PASS) {
              if (store.watches.isSettled() && running.patience.lasts()) {
                running.next = i.target;
                i = resume(running.follower);
                f = running.frame;
                continue;
              }
              // Mostly its wait comes next, which then takes no dispatch of its own.
              i = i.next;
              if (i.number != Dispatch.HAND_OVER) {
                continue;
              }
            }
            running.next = i;
            tellModel();
            RunStatus status = model.handOver(i);
            i = resume(model.running());
            f = running.frame;
            x = running.latestReal;
            if (status != RunStatus.GOES_ON) {
              left--;
              return status;
            }
          }

          // A result goes straight into a test
          case Dispatch.LOAD_IF_WITHIN -> i = branch(i, isWithin(i.next, word(s, f, i)));
          case Dispatch.LOAD_IF_LESS -> i = branch(i, word(s, f, i) < c(s, f, i.next));
          case Dispatch.LOAD_IF_GREATER -> i = branch(i, word(s, f, i) > b(s, f, i.next));
          case Dispatch.LOAD_IF_EQUAL -> i = branch(i, word(s, f, i) == c(s, f, i.next));
          case Dispatch.LOAD_ELEMENT_IF_WITHIN -> i = branch(i, isWithin(i.next, element(s, f, i)));
          case Dispatch.LOAD_ELEMENT_IF_LESS -> i = branch(i, element(s, f, i) < c(s, f, i.next));
          case Dispatch.LOAD_ELEMENT_IF_GREATER ->
              i = branch(i, element(s, f, i) > b(s, f, i.next));
          case Dispatch.LOAD_ELEMENT_IF_EQUAL -> i = branch(i, element(s, f, i) == c(s, f, i.next));
          case Dispatch.LOAD_ELEMENT_IF_AND ->
              i = branch(i, (element(s, f, i) & c(s, f, i.next)) != 0);
          case Dispatch.LOAD_ELEMENT_IF_AND_K -> i = branch(i, (element(s, f, i) & i.next.k) != 0);
          case Dispatch.ADD_IF_WITHIN -> i = branch(i, isWithin(i.next, sum(s, f, i)));
          case Dispatch.ADD_IF_LESS -> i = branch(i, sum(s, f, i) < c(s, f, i.next));
          case Dispatch.ADD_IF_GREATER -> i = branch(i, sum(s, f, i) > b(s, f, i.next));
          case Dispatch.MODULO_IF_WITHIN -> i = branch(i, isWithin(i.next, remainder(s, f, i)));
          case Dispatch.MODULO_K_IF_WITHIN -> i = branch(i, isWithin(i.next, remainderK(s, f, i)));
          case Dispatch.MEMBER_IF_WITHIN -> i = branch(i, isWithin(i.next, membership(s, f, i)));
          case Dispatch.MEMBER_K_IF_WITHIN -> i = branch(i, isWithin(i.next, membershipK(s, f, i)));

          // A result goes straight into an operator
          case Dispatch.LOAD_ADD -> i = after(i, add(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_ADD_K -> i = after(i, addK(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_MULTIPLY_K -> i = after(i, multiplyK(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_MODULO_K -> i = after(i, moduloK(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_ELEMENT_ADD -> i = after(i, add(s, f, i.next, element(s, f, i)));
          case Dispatch.LOAD_ELEMENT_ADD_K -> i = after(i, addK(s, f, i.next, element(s, f, i)));
          case Dispatch.LOAD_ELEMENT_AND -> i = after(i, and(s, f, i.next, element(s, f, i)));
          case Dispatch.LOAD_ELEMENT_MULTIPLY ->
              i = after(i, multiply(s, f, i.next, element(s, f, i)));
          case Dispatch.ADD_ADD -> i = after(i, add(s, f, i.next, sum(s, f, i)));
          case Dispatch.ADD_MODULO_K -> i = after(i, moduloK(s, f, i.next, sum(s, f, i)));
          case Dispatch.ADD_K_MODULO_K -> i = after(i, moduloK(s, f, i.next, sumK(s, f, i)));
          case Dispatch.MULTIPLY_MODULO_K -> i = after(i, moduloK(s, f, i.next, product(s, f, i)));
          case Dispatch.MODULO_K_ADD_K -> i = after(i, addK(s, f, i.next, remainderK(s, f, i)));
          case Dispatch.MULTIPLY_ADD -> i = after(i, add(s, f, i.next, product(s, f, i)));
          case Dispatch.MULTIPLY_K_ADD -> i = after(i, add(s, f, i.next, productK(s, f, i)));
          case Dispatch.MULTIPLY_K_ADD_K -> i = after(i, addK(s, f, i.next, productK(s, f, i)));
          case Dispatch.MULTIPLY_K_ADD_MODULO_K ->
              i = after(i, addModuloK(s, f, i.next, productK(s, f, i)));
          case Dispatch.LOAD_ELEMENT_MULTIPLY_ADD ->
              i = after(i, multiplyAdd(s, f, i.next, element(s, f, i)));

          // A result goes straight into the store
          case Dispatch.LOAD_STORE -> i = after(i, store(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_ELEMENT_STORE -> i = after(i, store(s, f, i.next, element(s, f, i)));
          case Dispatch.ADD_STORE -> i = after(i, store(s, f, i.next, sum(s, f, i)));
          case Dispatch.ADD_K_STORE -> i = after(i, store(s, f, i.next, sumK(s, f, i)));
          case Dispatch.MODULO_K_STORE -> i = after(i, store(s, f, i.next, remainderK(s, f, i)));
          case Dispatch.LOAD_ADD_K_STORE -> i = after(i, addKStore(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_ELEMENT_STORE_ELEMENT ->
              i = after(i, storeElement(s, f, i.next, element(s, f, i)));
          case Dispatch.ADD_STORE_ELEMENT -> i = after(i, storeElement(s, f, i.next, sum(s, f, i)));
          case Dispatch.ADD_K_STORE_ELEMENT ->
              i = after(i, storeElement(s, f, i.next, sumK(s, f, i)));
          case Dispatch.MODULO_K_STORE_ELEMENT ->
              i = after(i, storeElement(s, f, i.next, remainderK(s, f, i)));
          case Dispatch.LOAD_ELEMENT_ADD_K_STORE_ELEMENT ->
              i = after(i, addKStoreElement(s, f, i.next, element(s, f, i)));

          // A result selects an element
          case Dispatch.LOAD_LOAD_ELEMENT -> i = after(i, loadElement(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_LOAD_ELEMENT_STORE ->
              i = after(i, loadElementStore(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_STORE_ELEMENT -> i = after(i, storeAt(s, f, i.next, word(s, f, i)));
          case Dispatch.LOAD_INDEX -> i = after(i, index(s, f, i.next, word(s, f, i)));
          case Dispatch.ADD_LOAD_ELEMENT -> i = after(i, loadElement(s, f, i.next, sum(s, f, i)));
          case Dispatch.ADD_LOAD_ELEMENT_AND ->
              i = after(i, andElement(s, f, i.next, sum(s, f, i)));
          case Dispatch.ADD_STORE_ELEMENT_K ->
              i = after(i, storeElementK(s, f, i.next, sum(s, f, i)));
          case Dispatch.SUBTRACT_LOAD_ELEMENT ->
              i = after(i, loadElement(s, f, i.next, difference(s, f, i)));
          case Dispatch.SUBTRACT_LOAD_ELEMENT_IF_AND ->
              i = branch(i, isElementAnd(s, f, i.next, difference(s, f, i)));
          case Dispatch.SUBTRACT_STORE_ELEMENT_K ->
              i = after(i, storeElementK(s, f, i.next, difference(s, f, i)));
          case Dispatch.INDEX_LOAD_ELEMENT -> i = after(i, loadInRow(s, f, i.next, row(s, f, i)));
          case Dispatch.INDEX_STORE_ELEMENT -> i = after(i, storeInRow(s, f, i.next, row(s, f, i)));
          case Dispatch.INDEX_IN_ROW -> i = after(i, indexInRow(s, f, i.next, row(s, f, i)));

          // Two steps that often stand side by side
          case Dispatch.LOAD_LOAD -> i = after(i, load(s, f, load(s, f, i)));
          case Dispatch.LOAD_LOAD_IF_LESS -> i = branch(i, isWordLess(s, f, load(s, f, i)));
          case Dispatch.LOAD_LOAD_IF_GREATER -> i = branch(i, isWordGreater(s, f, load(s, f, i)));
          case Dispatch.LOAD_ELEMENT_LOAD_ELEMENT ->
              i = after(i, loadElement(s, f, loadElement(s, f, i)));
          case Dispatch.LOAD_ELEMENT_LOAD_ELEMENT_IF_LESS ->
              i = branch(i, isElementLess(s, f, loadElement(s, f, i)));
          case Dispatch.LOAD_ELEMENT_LOAD_ELEMENT_IF_GREATER ->
              i = branch(i, isElementGreater(s, f, loadElement(s, f, i)));
          case Dispatch.INDEX_INDEX -> i = after(i, index(s, f, index(s, f, i)));
          case Dispatch.ADD_K_ADD_K -> i = after(i, addK(s, f, addK(s, f, i)));
          case Dispatch.ADD_K_LOAD_ELEMENT -> i = after(i, loadElement(s, f, addK(s, f, i)));
          case Dispatch.STORE_ELEMENT_STORE_ELEMENT ->
              i = after(i, storeElement(s, f, storeElement(s, f, i)));
          case Dispatch.INDEX_LOAD_PAIR -> i = after(i, RealArithmetic.load(s, f, index(s, f, i)));

          // The ends of loops
          case Dispatch.STEP_IF_WITHIN -> i = branch(i, stepsWithin(s, f, i));
          case Dispatch.STEP_IF_LESS -> i = branch(i, step(s, f, i) < c(s, f, i.next));
          case Dispatch.STEP_IF_GREATER -> i = branch(i, stepsAbove(s, f, i));
          case Dispatch.STEP_IF_EQUAL -> i = branch(i, step(s, f, i) == c(s, f, i.next));
          case Dispatch.STRIDE_IF_WITHIN -> i = branch(i, stridesWithin(s, f, i));
          case Dispatch.MOVE_IF_WITHIN -> i = branch(i, isWithin(s, f, move(s, f, i)));
          case Dispatch.LOAD_ELEMENT_THEN_IF_WITHIN ->
              i = branch(i, isWithin(s, f, loadElement(s, f, i)));
          case Dispatch.ADD_STEP_IF_WITHIN ->
              i = branch(i, stepsWithin(s, f, add(s, f, i, b(s, f, i))));
          case Dispatch.MULTIPLY_ADD_STEP_IF_WITHIN ->
              i = branch(i, stepsWithin(s, f, add(s, f, i.next, product(s, f, i))));
          case Dispatch.LOAD_ELEMENT_ADD_STEP_IF_WITHIN ->
              i = branch(i, stepsWithin(s, f, add(s, f, i.next, element(s, f, i))));
          case Dispatch.STORE_ELEMENT_STEP_IF_WITHIN ->
              i = branch(i, stepsWithin(s, f, storeElement(s, f, i)));
          case Dispatch.STORE_ELEMENT_STEP_IF_GREATER ->
              i = branch(i, stepsAbove(s, f, storeElement(s, f, i)));
          case Dispatch.STORE_ELEMENT_K_STEP_IF_WITHIN ->
              i = branch(i, stepsWithin(s, f, storeElementK(s, f, i, c(s, f, i))));
          case Dispatch.STORE_ELEMENT_K_STRIDE_IF_WITHIN ->
              i = branch(i, stridesWithin(s, f, storeElementK(s, f, i, c(s, f, i))));
          case Dispatch.ADD_K_LOAD_ELEMENT_IF_WITHIN ->
              i = branch(i, isElementWithin(s, f, addK(s, f, i)));
          case Dispatch.ADD_K_LOAD_ELEMENT_IF_LESS ->
              i = branch(i, isElementLess(s, f, addK(s, f, i)));
          case Dispatch.ADD_K_LOAD_ELEMENT_IF_GREATER ->
              i = branch(i, isElementGreater(s, f, addK(s, f, i)));

          // Reals
          case Dispatch.LOAD_PAIR_LOAD_PAIR ->
              i = after(i, RealArithmetic.load(s, f, RealArithmetic.load(s, f, i)));
          case Dispatch.INDEX_STORE_PAIR ->
              i = after(i, RealArithmetic.store(s, f, index(s, f, i)));
          case Dispatch.REAL_LESS_IF_WITHIN ->
              i = branch(i, isWithin(i.next, RealArithmetic.less(s, f, i, x)));

          // Arguments, calls and returns
          case Dispatch.MOVE_MOVE -> i = after(i, move(s, f, move(s, f, i)));
          case Dispatch.MOVE_SET -> i = after(i, set(s, f, move(s, f, i)));
          case Dispatch.SET_MOVE -> i = after(i, move(s, f, set(s, f, i)));
          case Dispatch.SET_SET -> i = after(i, set(s, f, set(s, f, i)));
          case Dispatch.ADDRESS_MOVE -> i = after(i, move(s, f, address(s, f, i)));
          case Dispatch.ADDRESS_SET -> i = after(i, set(s, f, address(s, f, i)));
          case Dispatch.MOVE_CALL -> {
            f = link(s, f, move(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case Dispatch.SET_CALL -> {
            f = link(s, f, set(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case Dispatch.LOAD_CALL -> {
            f = link(s, f, load(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case Dispatch.ADD_K_CALL -> {
            f = link(s, f, addK(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case Dispatch.ADDRESS_CALL -> {
            f = link(s, f, address(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case Dispatch.MOVE_MOVE_CALL -> {
            f = link(s, f, move(s, f, move(s, f, i)));
            i = enter(s, f, i.lastTarget);
          }
          case Dispatch.ADDRESS_CALL_PARAMETER -> {
            i = address(s, f, i);
            Instruction entry = parameterOf(s, f, i);
            if (entry == null) {
              return RunStatus.GOES_ON;
            }
            f = link(s, f, i, word(s, f, i));
            i = enter(s, f, entry);
          }
          case Dispatch.MOVE_RETURN -> {
            i = callOf(s, f, move(s, f, i));
            f -= i.a;
            i = i.next;
          }
          case Dispatch.ADD_RETURN -> {
            i = callOf(s, f, add(s, f, i, b(s, f, i)));
            f -= i.a;
            i = i.next;
          }
          case Dispatch.STORE_RETURN -> {
            i = callOf(s, f, store(s, f, i, a(s, f, i)));
            f -= i.a;
            i = i.next;
          }
          case Dispatch.STORE_K_RETURN -> {
            i = callOf(s, f, store(s, f, i, i.k));
            f -= i.a;
            i = i.next;
          }

          default -> {
            return RunStatus.GOES_ON;
          }
        }
      }
    } finally {
      running.next = i;
      running.frame = f;
      running.latestReal = x;
      steps -= left;
      tellModel();
    }
    return RunStatus.GOES_ON;
  }

  /**
   * The successor of a superinstruction, straight from its first part. The same is reached through
   * all its parts, but the host's processor would have to wait for each link of that chain.
   */
  private static Instruction after(Instruction first, Instruction unusedSuccessor) {
    return first.lastNext;
  }

  /** Likewise where the last or only part is a test. */
  private static Instruction branch(Instruction first, boolean outcome) {
    return outcome ? first.lastTarget : first.lastNext;
  }

  private static Instruction choice(Instruction i, int word) {
    return isWithin(i, word) ? i.entries[word - i.low] : i.next;
  }

  // The values that instructions compute

  /** The address of a position within the store, signed like every word. */
  private int addressOf(int position) {
    return ((2 * position) ^ signBit) - signBit;
  }

  private int sum(int[] s, int f, Instruction i) {
    return sum(b(s, f, i), c(s, f, i), i);
  }

  private int sum(int left, int right, Instruction i) {
    long sum = (long) left + right;
    if (overflows(sum)) {
      throw Fault.overflow(i, left, right < 0 ? " - " : " + ", Math.abs((long) right));
    }
    return (int) sum;
  }

  private int sumK(int[] s, int f, Instruction i) {
    return sumK(b(s, f, i), i);
  }

  /** The constant is short, so a sum that fits in 16 bits has not wrapped round. */
  private int sumK(int left, Instruction i) {
    int k = i.k;
    int sum = left + k;
    return sum == (short) sum ? sum : sum(left, k, i);
  }

  private int difference(int[] s, int f, Instruction i) {
    return difference(b(s, f, i), c(s, f, i), i);
  }

  private int difference(int left, int right, Instruction i) {
    long difference = (long) left - right;
    if (overflows(difference)) {
      throw Fault.overflow(i, left, " - ", right);
    }
    return (int) difference;
  }

  private int productK(int[] s, int f, Instruction i) {
    return product(b(s, f, i), i.k, i);
  }

  private int product(int[] s, int f, Instruction i) {
    return product(b(s, f, i), c(s, f, i), i);
  }

  private int product(int left, int right, Instruction i) {
    long product = (long) left * right;
    if (overflows(product)) {
      throw Fault.overflow(i, left, " * ", right);
    }
    return (int) product;
  }

  /** What fits in 16 bits fits on every machine, which spares Edison the second test. */
  private boolean overflows(long result) {
    return result != (short) result && (result < leastInteger || result > greatestInteger);
  }

  private int quotient(int[] s, int f, Instruction i) {
    int left = b(s, f, i);
    return left / divisor(left, " div ", c(s, f, i), i);
  }

  private int remainder(int[] s, int f, Instruction i) {
    int left = b(s, f, i);
    return left % divisor(left, " mod ", c(s, f, i), i);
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

  // Tests

  private boolean stepsWithin(int[] s, int f, Instruction i) {
    return isWithin(i.next, step(s, f, i));
  }

  private boolean stepsAbove(int[] s, int f, Instruction i) {
    return step(s, f, i) > b(s, f, i.next);
  }

  /** A counter is a variable, so unlike other results it does go back to its register. */
  private int step(int[] s, int f, Instruction i) {
    Instruction.pin();
    int register = f + i.a;
    int counter = sumK(s[register], i);
    s[register] = counter;
    return counter;
  }

  private boolean stridesWithin(int[] s, int f, Instruction i) {
    Instruction.pin();
    int register = f + i.a;
    int counter = sum(s[register], c(s, f, i), i);
    s[register] = counter;
    return isWithin(i.next, counter);
  }

  // Effects

  private static Instruction move(int[] s, int f, Instruction i) {
    return result(s, f, i, b(s, f, i));
  }

  private static Instruction set(int[] s, int f, Instruction i) {
    Instruction.pin();
    return result(s, f, i, i.k);
  }

  private Instruction add(int[] s, int f, Instruction i, int left) {
    return result(s, f, i, sum(left, c(s, f, i), i));
  }

  private Instruction addK(int[] s, int f, Instruction i) {
    return addK(s, f, i, b(s, f, i));
  }

  private Instruction addK(int[] s, int f, Instruction i, int left) {
    return result(s, f, i, sumK(left, i));
  }

  private Instruction multiply(int[] s, int f, Instruction i, int right) {
    return result(s, f, i, product(b(s, f, i), right, i));
  }

  private Instruction multiplyK(int[] s, int f, Instruction i, int left) {
    return result(s, f, i, product(left, i.k, i));
  }

  private static Instruction moduloK(int[] s, int f, Instruction i, int left) {
    return result(s, f, i, remainderK(left, i));
  }

  private static Instruction and(int[] s, int f, Instruction i, int left) {
    return result(s, f, i, left & c(s, f, i));
  }

  private Instruction address(int[] s, int f, Instruction i) {
    return result(s, f, i, addressOf(i.place(s, f)));
  }

  private static Instruction load(int[] s, int f, Instruction i) {
    return result(s, f, i, word(s, f, i));
  }

  private Instruction store(int[] s, int f, Instruction i, int word) {
    store.write(s, i.place(s, f), word);
    return i.next;
  }

  private Instruction index(int[] s, int f, Instruction i) {
    return index(s, f, i, c(s, f, i));
  }

  private Instruction index(int[] s, int f, Instruction i, int index) {
    return result(s, f, i, addressOf(positionOf(s, f, i, index)));
  }

  private static Instruction loadElement(int[] s, int f, Instruction i) {
    return result(s, f, i, element(s, f, i));
  }

  private static Instruction loadElement(int[] s, int f, Instruction i, int index) {
    return result(s, f, i, s[positionOf(s, f, i, index)]);
  }

  private Instruction storeElement(int[] s, int f, Instruction i) {
    return storeElement(s, f, i, a(s, f, i));
  }

  private Instruction storeElement(int[] s, int f, Instruction i, int word) {
    store.write(s, positionOf(s, f, i), word);
    return i.next;
  }

  /** As {@link #storeElement}, given the index and not the value. */
  private Instruction storeAt(int[] s, int f, Instruction i, int index) {
    store.write(s, positionOf(s, f, i, index), a(s, f, i));
    return i.next;
  }

  private Instruction storeElementK(int[] s, int f, Instruction i, int index) {
    store.write(s, positionOf(s, f, i, index), i.k);
    return i.next;
  }

  /** As {@link #index}, but gives the position that it has selected. */
  private int row(int[] s, int f, Instruction i) {
    int position = positionOf(s, f, i);
    s[f + i.a] = addressOf(position);
    return position;
  }

  private Instruction indexInRow(int[] s, int f, Instruction i, int row) {
    return result(s, f, i, addressOf(positionInRow(s, f, i, row)));
  }

  private static Instruction loadInRow(int[] s, int f, Instruction i, int row) {
    return result(s, f, i, s[positionInRow(s, f, i, row)]);
  }

  private Instruction storeInRow(int[] s, int f, Instruction i, int row) {
    store.write(s, positionInRow(s, f, i, row), a(s, f, i));
    return i.next;
  }

  /** The first two and the last two of two to four words are all of them, and take no loop. */
  private Instruction copyFew(int[] s, int from, int to, Instruction i) {
    int last = i.words - 1;
    int firstWord = s[from];
    int secondWord = s[from + 1];
    int lastButOne = s[from + last - 1];
    int lastWord = s[from + last];
    store.write(s, to, firstWord);
    store.write(s, to + 1, secondWord);
    if (last > 1) {
      store.write(s, to + last - 1, lastButOne);
      store.write(s, to + last, lastWord);
    }
    return i.next;
  }

  private static Instruction fillFew(int[] s, int to, Instruction i) {
    int last = i.words - 1;
    int word = i.k;
    s[to] = word;
    s[to + 1] = word;
    s[to + last - 1] = word;
    s[to + last] = word;
    return i.next;
  }

  // The last two parts of longer superinstructions

  private Instruction addKStore(int[] s, int f, Instruction i, int left) {
    return store(s, f, i.next, sumK(left, i));
  }

  private Instruction addKStoreElement(int[] s, int f, Instruction i, int left) {
    return storeElement(s, f, i.next, sumK(left, i));
  }

  private Instruction addModuloK(int[] s, int f, Instruction i, int left) {
    return moduloK(s, f, i.next, sum(left, c(s, f, i), i));
  }

  private Instruction multiplyAdd(int[] s, int f, Instruction i, int right) {
    return add(s, f, i.next, product(b(s, f, i), right, i));
  }

  private static Instruction andElement(int[] s, int f, Instruction i, int index) {
    return and(s, f, i.next, s[positionOf(s, f, i, index)]);
  }

  private Instruction loadElementStore(int[] s, int f, Instruction i, int index) {
    return store(s, f, i.next, s[positionOf(s, f, i, index)]);
  }

  // Guards

  private Instruction watch(int[] s, int f, Instruction i) {
    Instruction.pin();
    store.watches.watch(i.place(s, f), i.words, running.number);
    return i.next;
  }

  // Calls

  /** The entry of the procedure parameter that is called; null for one that is built in. */
  private Instruction parameterOf(int[] s, int f, Instruction call) {
    return code.procedureAt(s[call.place(s, f) + 1]);
  }

  /**
   * As the other {@code link}, for a procedure that is declared in the frame at the call's place.
   */
  private int link(int[] s, int f, Instruction call) {
    return link(s, f, call, addressOf(call.place(s, f)));
  }

  /** Fills in the links of the frame that a call makes, and gives that frame. */
  private int link(int[] s, int f, Instruction call, int staticLink) {
    int callee = f + call.a;
    // Register c is the frame itself. A plain f would be worked on ahead of every dispatch.
    Frame.link(s, callee, call, staticLink, addressOf(f + call.c), limitAddress);
    return callee;
  }

  /**
   * Without room, a task's stack grows; one of 1982 is full, or too short for the optimised code.
   */
  private Instruction enter(int[] s, int f, Instruction i) {
    s[f + Frame.CALLER_TOP] = addressOf(f + i.a);
    int free = limit + 1 - f;
    if (i.words <= free) {
      return i.next;
    }
    if (i.target == null) {
      throw Fault.noRoom(i, i.words, free);
    }
    return i.target;
  }

  /**
   * The call that made the frame which is being left. The host's processor can guess that it is one
   * of the two likeliest, but would have to wait for the table.
   */
  private Instruction callOf(int[] s, int f, Instruction leave) {
    int address = b(s, f, leave); // the return address
    Instruction call = leave.likelyCall;
    if (call != null && call.k != address) {
      call = call.likelyCall;
    }
    return call != null && call.k == address ? call : code.callOf(s, f, leave);
  }
}
