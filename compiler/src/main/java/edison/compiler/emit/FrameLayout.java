package edison.compiler.emit;

import edison.vm.code.Body;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Variable;
import edison.vm.symbols.Variable.Role;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives out the words of one procedure's frame, and keeps their names for the debug tables. At
 * rising addresses a frame holds a function's result, the arguments, the {@linkplain
 * Body#LINK_WORDS link words}, at which its address points, and then variables and temporaries.
 */
public final class FrameLayout {
  private final int level;
  private final int argumentWords;
  private final List<Variable> named = new ArrayList<>();
  private final List<Slot> temporaries = new ArrayList<>();
  private int resultWords;
  private int nextArgument;
  private long variableWords;
  private int temporariesInUse;

  /** The level is the number of frames around it. */
  public FrameLayout(int level, int argumentWords) {
    this.level = level;
    this.argumentWords = argumentWords;
    this.nextArgument = -argumentWords;
  }

  /** Where the variables begin in any frame of a level. */
  public static Slot firstVariable(int level) {
    return new Slot(level, Body.LINK_WORDS);
  }

  /** Takes the words of the result, of the next argument, or of a variable. */
  public Slot allocate(Role role, int words) {
    int place;
    if (role == Role.RESULT) {
      resultWords = words;
      place = -argumentWords - words;
    } else if (role == Role.LOCAL) {
      place = (int) (Body.LINK_WORDS + variableWords);
      variableWords += words;
    } else {
      place = nextArgument;
      nextArgument += words;
    }
    return new Slot(level, place);
  }

  /** Likewise, for something that a debugger shows under a name. */
  public Slot declare(String name, Role role, Shape shape) {
    Slot slot = allocate(role, role == Role.REFERENCE ? 1 : shape.words());
    named.add(new Variable(name, role, slot.displacement(), shape));
    return slot;
  }

  /** A word that is free again after the next {@link #release} of an earlier mark. */
  public Slot temporary() {
    if (temporariesInUse == temporaries.size()) {
      temporaries.add(allocate(Role.LOCAL, 1));
    }
    return temporaries.get(temporariesInUse++);
  }

  public int mark() {
    return temporariesInUse;
  }

  public void release(int mark) {
    temporariesInUse = mark;
  }

  public int level() {
    return level;
  }

  public int argumentWords() {
    return argumentWords;
  }

  /** The words behind the links; more than an {@code int} can count in a faulty program. */
  public long variableWords() {
    return variableWords;
  }

  /** Its whole length, without the stack of operands. */
  public long words() {
    return variableWords + resultWords + argumentWords + Body.LINK_WORDS;
  }

  List<Variable> named() {
    assert nextArgument == 0 : "the arguments do not end at the links";
    return named;
  }
}
