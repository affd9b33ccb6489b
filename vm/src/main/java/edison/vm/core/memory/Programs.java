package edison.vm.core.memory;

import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.VerifiedCode;
import edison.vm.code.Verifier;
import edison.vm.core.loader.Placement;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Style;
import edison.vm.symbols.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The programs in the store, newest lowest, and those recently there, which are not translated
 * twice.
 */
public final class Programs {
  static final int NAME_WORDS = 12;

  /** Enough for the passes of a compiler and the commands around them. */
  private static final int REMEMBERED = 24;

  /** What loading takes at most of Java's memory, for each object instruction. */
  private static final long BYTES_FOR_AN_INSTRUCTION = 500;

  public final CodeTable table;

  private final CodeTable watchedTable;
  private final Store store;
  private final Style style;
  private final SourceMap source;
  private final List<LoadedProgram> loaded = new ArrayList<>();
  private final List<LoadedProgram> recent = new ArrayList<>();

  /** How many of the loaded programs, from the oldest on, are in the watched table. */
  private int watched;

  Programs(Store store, Style style, SourceMap source) {
    this.source = source;
    this.store = store;
    this.style = style;
    this.table = new CodeTable(store);
    this.watchedTable = new CodeTable(store);
  }

  /** Puts a program at the limit of a process's stack, to run in the given frame. */
  public LoadedProgram load(String name, ObjectCode code, int frame, int limit)
      throws InvalidCodeException {
    int length = code.length() / 2;
    int first = limit + 1 - length;
    if (first - NAME_WORDS <= frame) {
      throw new InvalidCodeException("the code of " + length + " words does not fit in the store");
    }
    LoadedProgram program = translation(name, code, new Placement(2 * first, 2 * frame));
    for (int index = 0; index < NAME_WORDS; index++) {
      store.words[first - NAME_WORDS + index] =
          index < name.length() ? name.charAt(index) & 0xFF : ' ';
    }
    for (int index = 0; index < length; index++) {
      store.words[first + index] = code.wordAt(2 * index);
    }

    loaded.add(program);
    table.enter(program, program.code);
    return program;
  }

  private LoadedProgram translation(String name, ObjectCode code, Placement placement)
      throws InvalidCodeException {
    for (int index = 0; index < recent.size(); index++) {
      LoadedProgram known = recent.get(index);
      if (known.address() == placement.codeAddress()
          && known.placement.frameAddress() == placement.frameAddress()
          && known.name.equals(name)
          && known.verified.code().equals(code)) {
        recent.add(recent.remove(index));
        return known;
      }
    }
    VerifiedCode verified = Verifier.verify(code, store.architecture);
    requireMemoryFor(verified);
    LoadedProgram program =
        new LoadedProgram(name, verified, placement, style, source.advancesIn(name));
    if (recent.size() == REMEMBERED) {
      recent.remove(0);
    }
    recent.add(program);
    return program;
  }

  /** Java would otherwise collect garbage for minutes before it gave up. */
  private static void requireMemoryFor(VerifiedCode code) {
    long needed = code.steps().size() * BYTES_FOR_AN_INSTRUCTION;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new OutOfMemoryError("loading needs about " + needed + " bytes");
    }
  }

  /** Forgets the programs that lie at or below this word. */
  public void releaseUpTo(int limit) {
    int kept = loaded.size();
    while (kept > 0 && loaded.get(kept - 1).address() / 2 <= limit) {
      kept--;
    }
    keepOldest(kept);
  }

  /** Makes a program that was once loaded at this place in the order be there again. */
  public void reinstate(int index, LoadedProgram program) {
    if (index == loaded.size() || loaded.get(index) != program) {
      keepOldest(index);
      loaded.add(program);
      table.enter(program, program.code);
    }
  }

  public List<LoadedProgram> loaded() {
    return loaded;
  }

  public void keepOldest(int count) {
    while (loaded.size() > count) {
      LoadedProgram program = loaded.remove(loaded.size() - 1);
      table.remove(program);
      watchedTable.remove(program);
    }
    watched = Math.min(watched, loaded.size());
  }

  /**
   * Makes the program that has a procedure at this address go on without inlined calls, until it is
   * next loaded; gives that procedure's entry. The frames are the same in both translations, so a
   * call that is under way may return into either.
   */
  public Instruction stopInlining(int address) {
    LoadedProgram program = holding(address).orElseThrow();
    table.enter(program, program.translation(Style.WITHOUT_INLINING));
    return table.procedureAt(address);
  }

  /** The table of the translations that guards call. */
  public CodeTable watchedTable() {
    for (; watched < loaded.size(); watched++) {
      watchedTable.enter(loaded.get(watched), loaded.get(watched).translation(Style.WATCHED));
    }
    return watchedTable;
  }

  public LoadedProgram oldest() {
    return loaded.get(0);
  }

  public Optional<LoadedProgram> holding(int address) {
    for (LoadedProgram program : loaded) {
      if (program.holds(address)) {
        return Optional.of(program);
      }
    }
    return Optional.empty();
  }

  public Style style() {
    return style;
  }
}
