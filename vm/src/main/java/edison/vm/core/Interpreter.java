package edison.vm.core;

import edison.vm.Failure.Reason;
import edison.vm.device.Peripherals;
import edison.vm.register.Instruction;

/**
 * The dispatch loop. It holds the frequent instructions only, because the JVM compiles a small loop
 * best; the others go to {@link Control}.
 */
final class Interpreter extends Operations {
  private final Scheduler scheduler;
  private final CodeTable code;
  private final Control control;
  private long steps;

  Interpreter(Parts parts, Peripherals peripherals) {
    super(parts.store);
    scheduler = parts.scheduler;
    code = parts.programs.table;
    control = new Control(parts, this, peripherals);
  }

  long steps() {
    return steps;
  }

  /** Executes up to {@code budget} instructions. After a fault, the process stands at its cause. */
  Turn run(int budget) {
    int[] s = store.words;
    ProcessState process = scheduler.current();
    Instruction i = process.next;
    int f = process.frame;
    limit = process.limit;
    int left = budget;
    try {
      while (left > 0) {
        left--;
        switch (i.op) {
          case MOVE -> i = move(s, f, i);
          case SET -> i = set(s, f, i);
          case ADD -> i = add(s, f, i);
          case ADD_K -> i = addK(s, f, i);
          case SUBTRACT -> i = subtract(s, f, i);
          case SUBTRACT_FROM_K -> i = subtractFromK(s, f, i);
          case MULTIPLY -> i = multiply(s, f, i);
          case MULTIPLY_K -> i = multiplyK(s, f, i);
          case DIVIDE -> i = divide(s, f, i);
          case DIVIDE_K -> i = divideK(s, f, i);
          case MODULO -> i = modulo(s, f, i);
          case MODULO_K -> i = moduloK(s, f, i);
          case AND -> i = result(s, f, i, s[f + i.b] & s[f + i.c]);
          case AND_K -> i = result(s, f, i, s[f + i.b] & i.k);
          case OR -> i = result(s, f, i, s[f + i.b] | s[f + i.c]);
          case NOT -> i = not(s, f, i);
          case LESS -> i = truth(s, f, i, s[f + i.b] < s[f + i.c]);
          case NOT_LESS -> i = truth(s, f, i, s[f + i.b] >= s[f + i.c]);
          case EQUAL -> i = truth(s, f, i, s[f + i.b] == s[f + i.c]);
          case NOT_EQUAL -> i = truth(s, f, i, s[f + i.b] != s[f + i.c]);
          case WITHIN -> i = truth(s, f, i, isWithin(s, f, i));
          case MEMBER -> i = member(s, f, i);
          case MEMBER_K -> i = memberK(s, f, i);

          case ADDRESS -> i = address(s, f, i);
          case LOAD -> i = load(s, f, i);
          case STORE -> i = store(s, f, i);
          case STORE_K -> i = storeK(s, f, i);
          case INDEX -> i = index(s, f, i);
          case LOAD_ELEMENT -> i = loadElement(s, f, i);
          case STORE_ELEMENT -> i = storeElement(s, f, i);
          case STORE_ELEMENT_K -> i = storeElementK(s, f, i);
          case COMMON -> i = result(s, f, i, addressOf(scheduler.main.frame));
          case WATCH -> {
            store.watch(place(s, f, i), i.words, scheduler.current().number);
            i = i.next;
          }

          case IF_WITHIN -> i = ifWithin(s, f, i);
          case IF_LESS -> i = ifLess(s, f, i);
          case IF_EQUAL -> i = ifEqual(s, f, i);
          case IF_AND -> i = ifAnd(s, f, i);
          case IF_AND_K -> i = ifAndK(s, f, i);

          case FLOOR_MODULO -> i = Computations.floorModulo(s, f, i, s[f + i.c]);
          case FLOOR_MODULO_K -> i = Computations.floorModulo(s, f, i, i.k);
          case LOAD_PAIR -> i = Reals.load(s, f, i);
          case STORE_PAIR -> i = Reals.store(s, f, i);
          case FLOAT -> i = Reals.fromInteger(s, f, i);
          case REAL_ADD -> i = Reals.add(s, f, i);
          case REAL_SUBTRACT -> i = Reals.subtract(s, f, i);
          case REAL_MULTIPLY -> i = Reals.multiply(s, f, i);
          case REAL_DIVIDE -> i = Reals.divide(s, f, i);
          case REAL_LESS -> i = Reals.less(s, f, i);
          case REAL_GREATER -> i = Reals.greater(s, f, i);

          case CALL -> {
            f = link(s, f, i, addressOf(place(s, f, i)));
            i = enter(s, f, i.target);
          }
          case RETURN -> {
            i = callOf(s, f, i, code);
            f -= i.a;
            i = i.next;
          }

          case ADD_K_IF_WITHIN -> i = ifWithin(s, f, addK(s, f, i));
          case ADD_K_IF_LESS -> i = ifLess(s, f, addK(s, f, i));
          case ADD_IF_WITHIN -> i = ifWithin(s, f, add(s, f, i));
          case LOAD_IF_WITHIN -> i = ifWithin(s, f, load(s, f, i));
          case LOAD_ELEMENT_IF_WITHIN -> i = ifWithin(s, f, loadElement(s, f, i));
          case LOAD_ELEMENT_IF_LESS -> i = ifLess(s, f, loadElement(s, f, i));
          case MEMBER_IF_WITHIN -> i = ifWithin(s, f, member(s, f, i));

          default -> {
            Turn turn = control.execute(i, f);
            process = scheduler.current();
            i = process.next;
            f = process.frame;
            limit = process.limit;
            if (turn != Turn.GOES_ON) {
              return turn;
            }
          }
        }
      }
      return Turn.GOES_ON;
    } catch (Fault fault) {
      i = fault.instruction;
      throw fault;
    } catch (IndexOutOfBoundsException outsideTheStore) {
      throw new Fault(i, Reason.PROCESSOR_TRAP, "an address lies outside the store");
    } finally {
      process = scheduler.current();
      process.next = i;
      process.frame = f;
      steps += budget - left;
    }
  }

  /** The call that made a frame. */
  static Instruction callOf(int[] s, int f, Instruction leave, CodeTable code) {
    Instruction call = code.callBefore(s[f + Frame.RETURN_ADDRESS]);
    if (call == null) {
      throw Fault.noCode(leave, "the return address");
    }
    return call;
  }
}
