package edison.compiler.emit;

import edison.compiler.Program;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Header;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Mark;
import edison.vm.symbols.Parameter;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Step;
import edison.vm.symbols.Symbols;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Builds the code and the debug tables of one program, in any language. It takes lengths in words
 * and places in the text as spans, and works out bytes, lines and static links itself.
 */
public final class CodeBuilder {
  /** The most words in a type or in a frame of 32-bit code. */
  public static final int MAX_WORDS = 1 << 25;

  private record OpenProcedure(FrameLayout frame, Label entry, Instruction first) {}

  private final SourceText source;
  private final int lastLine;
  private final Emitter emitter = new Emitter();
  private final DebugTables tables;
  private final Deque<OpenProcedure> open = new ArrayDeque<>();

  private CodeBuilder(SourceText source, int lastLine) {
    this.source = source;
    this.lastLine = lastLine;
    this.tables = new DebugTables(source, emitter);
  }

  /** For the code of 1982. Later lines than a word can hold are known to the debug tables only. */
  public static CodeBuilder for16Bits(SourceText source) {
    return new CodeBuilder(source, Short.MAX_VALUE);
  }

  public static CodeBuilder for32Bits(SourceText source) {
    return new CodeBuilder(source, Integer.MAX_VALUE);
  }

  /** Lengths and displacements count two to a word, whatever its width. */
  static int bytes(int words) {
    return 2 * words;
  }

  public int line(Span span) {
    return Math.min(source.line(span.start()), lastLine);
  }

  public Span firstLineOf(Span span) {
    int end = source.lineSpan(source.line(span.start())).end();
    return new Span(span.start(), Math.min(span.end(), end));
  }

  // Single instructions

  /** Adds an instruction of 1982, with operands as the object code has them. */
  public void emit(Opcode opcode, int... operands) {
    emitter.emit(opcode, operands);
  }

  /** Adds an instruction whose only operand is a label. */
  public void emit(Opcode opcode, Label target) {
    emitter.emit(opcode, target);
  }

  /** Adds an instruction that has its line as an operand if it can fail, and else none. */
  public void emit(Opcode opcode, Span where) {
    if (opcode.operands().isEmpty()) {
      emitter.emit(opcode);
    } else {
      emitter.emit(opcode, line(where));
    }
  }

  /** Adds an instruction of Edison's sibling languages. */
  public void emit(WideOpcode opcode, Span where, int... operands) {
    int length = opcode.hasLength() ? operands[0] : 0;
    int[] words = new int[3 + operands.length];
    words[0] = operands.length;
    words[1] = opcode.number();
    words[2] = line(where);
    System.arraycopy(operands, 0, words, 3, operands.length);
    int change = (int) (opcode.given(length) - opcode.taken(length));
    emitter.extension(Opcode.WIDE.word(), change, List.of(), words);
  }

  // Values

  public void constant(int value) {
    emit(Opcode.CONSTANT, value);
  }

  public void real(double value, Span where) {
    long bits = Double.doubleToLongBits(value);
    emit(WideOpcode.REALCONST, where, (int) (bits >> Integer.SIZE), (int) bits);
  }

  /** Replaces some words by the set of them. */
  public void set(int members, Span where) {
    emit(Opcode.CONSTRUCT, members, line(where));
  }

  /** Adds a constant to the top word. */
  public void add(int amount, Span where) {
    constant(amount);
    emit(Opcode.ADD, where);
  }

  /** Replaces two values by whether they have the same words. */
  public void equal(int words) {
    emit(Opcode.EQUAL, bytes(words));
  }

  public void notEqual(int words) {
    emit(Opcode.NOTEQUAL, bytes(words));
  }

  /** Replaces the top word by whether it is a given value. */
  public void equalTo(int value) {
    constant(value);
    equal(1);
  }

  /** Compares two values as {@code =} or {@code <>} does, and the reals inside them as numbers. */
  public void equality(Shape type, boolean isEqual, Span where) {
    Optional<int[]> reals = RealRows.of(type);
    if (reals.isEmpty()) {
      emit(isEqual ? Opcode.EQUAL : Opcode.NOTEQUAL, bytes(type.words()));
      return;
    }
    emit(WideOpcode.STRUCTEQUAL, where, reals.get());
    if (!isEqual) {
      emit(Opcode.NOT);
    }
  }

  /** Fails as {@link #fail} does unless the top word, which stays, lies within the bounds. */
  public void check(int lower, int upper, Violation violation, String particulars, Span where) {
    emit(WideOpcode.CHECK, where, withText(particulars, lower, upper, violation.number()));
  }

  /** Takes a word from the stack and fails; that word replaces a {@code #} in the particulars. */
  public void fail(Violation violation, String particulars, Span where) {
    emit(WideOpcode.FAIL, where, withText(particulars, violation.number()));
  }

  private static int[] withText(String text, int... first) {
    int[] operands = Arrays.copyOf(first, first.length + text.length());
    for (int index = 0; index < text.length(); index++) {
      operands[first.length + index] = text.charAt(index);
    }
    return operands;
  }

  // Variables

  /** Pushes the address of a word of the current frame, or of one around it. */
  public void address(Slot slot) {
    instance(slot.level());
    emit(Opcode.VARIABLE, slot.displacement());
  }

  private void instance(int level) {
    emit(Opcode.INSTANCE, frame().level() - level);
  }

  /** Moves the top address some words on. */
  public void field(int offset) {
    emit(Opcode.FIELD, bytes(offset));
  }

  /** Replaces the address of an array and an index by the address of the element. */
  public void index(int lower, int upper, int elementWords, Span where) {
    emit(Opcode.INDEX, lower, upper, bytes(elementWords), line(where));
  }

  /** Replaces an address by the words that lie there. */
  public void load(int words) {
    emit(Opcode.VALUE, bytes(words));
  }

  /** Pushes one word of a frame. */
  public void load(Slot slot) {
    address(slot);
    load(1);
  }

  /** Stores the top words at the address that was pushed before them. */
  public void store(int words) {
    emit(Opcode.ASSIGN, bytes(words));
  }

  /** Stores the word that some code pushes. */
  public void store(Slot slot, Runnable word) {
    address(slot);
    word.run();
    store(1);
  }

  public void storeConstant(Slot slot, int value) {
    store(slot, () -> constant(value));
  }

  public void increase(Slot slot, int amount, Span where) {
    address(slot);
    load(slot);
    add(amount, where);
    store(1);
  }

  // Control flow

  /** Puts a label in front of the next instruction. No short form reaches across it. */
  public void place(Label label) {
    emitter.place(label);
  }

  /** A label in front of the next instruction. */
  public Label here() {
    return emitter.here();
  }

  public void jump(Label target) {
    emit(Opcode.ELSE, target);
  }

  /** Takes a word, and jumps if that is false. */
  public void jumpUnless(Label target) {
    emit(Opcode.DO, target);
  }

  /** A jump between the parts of a statement, at which a debugger does not stop. */
  public void link(Label target, Span statement) {
    step(Step.Kind.LINK, statement);
    jump(target);
  }

  /** Takes a word, and runs some code only if that is true. */
  public void ifTrue(Runnable then) {
    Label behind = new Label();
    jumpUnless(behind);
    then.run();
    place(behind);
  }

  /** Runs some code for each value of a counter from 0 to below a count, but at least once. */
  public void count(Slot counter, int count, Span where, Runnable body) {
    storeConstant(counter, 0);
    Label again = here();
    body.run();
    increase(counter, 1, where);
    load(counter);
    equalTo(count);
    jumpUnless(again);
  }

  /** Jumps over the code of procedures or processes, and gives the label to place behind it. */
  public Label passOver(Span where) {
    Label behind = new Label();
    step(Step.Kind.LINK, where);
    emit(Opcode.GOTO, behind);
    return behind;
  }

  // Procedures and processes

  /** The frame of the innermost procedure that has begun and not ended. */
  public FrameLayout frame() {
    return open.element().frame();
  }

  /** Begins a procedure, whose frame may get more variables until it ends. */
  public void beginProcedure(FrameLayout frame, Label entry, Step.Kind step, Span heading) {
    assert frame.level() == open.size() : "a procedure lies directly inside the one around it";
    place(entry);
    step(step, heading);
    Instruction first = emitter.procedure(bytes(frame.argumentWords()), line(heading));
    open.push(new OpenProcedure(frame, entry, first));
  }

  /** Must directly follow the beginning of the outermost procedure. */
  public void header(Header header, Span heading) {
    emit(WideOpcode.HEADER, heading, header.number());
  }

  public void endProcedure(String name, Span whole) {
    emitter.endProcedure(open.element().first(), bytes((int) frame().variableWords()));
    close(name, whole);
  }

  /** Begins a library procedure of Edison, which has no variables. */
  public void beginLibrary(FrameLayout frame, Label entry, Span heading) {
    place(entry);
    step(Step.Kind.ENTRY, heading);
    Instruction first = emitter.library(bytes(frame.argumentWords()), line(heading));
    open.push(new OpenProcedure(frame, entry, first));
  }

  public void endLibrary(String name, Span key, Span whole) {
    emit(Opcode.ENDLIB, key);
    close(name, whole);
  }

  private void close(String name, Span whole) {
    OpenProcedure procedure = open.pop();
    FrameLayout frame = procedure.frame();
    tables.routine(name, procedure.entry(), frame.level(), whole, frame.named());
  }

  /** Makes room for a function's result, ahead of its arguments. */
  public void resultSpace(int words) {
    emit(Opcode.VALSPACE, bytes(words));
  }

  /** Calls a procedure that is declared in the frame of some level. */
  public void call(int level, Label entry, int argumentWords) {
    emitter.call(frame().level() - level, entry, argumentWords);
  }

  /** Calls a procedure parameter. */
  public void call(Slot parameter, int argumentWords) {
    emitter.callParameter(
        frame().level() - parameter.level(), parameter.displacement(), argumentWords);
  }

  /** Pushes a procedure that is declared in the frame of some level. */
  public void procedureArgument(int level, Label entry) {
    instance(level);
    emit(Opcode.PROCARG, entry);
  }

  /** Passes a procedure parameter on. */
  public void procedureArgument(Slot parameter) {
    instance(parameter.level());
    emit(Opcode.PARAMARG, parameter.displacement());
  }

  /** Like {@link #call(int, Label, int)}, but the procedure runs as a new process. */
  public void fork(int level, Label entry, int argumentWords, Span where) {
    procedureArgument(level, entry);
    emit(WideOpcode.FORK, where, argumentWords);
  }

  /** Starts processes of Edison, each of which has a constant and an entry. */
  public void cobegin(List<Integer> constants, List<Label> entries, Span where) {
    emitter.cobegin(line(where), constants, entries);
  }

  // Debug tables

  /** Begins a step with the next instruction. If it gets no code, it is dropped. */
  public void step(Step.Kind kind, Span where) {
    tables.step(kind, where);
  }

  /** Notes the process whose code runs from a label to here. */
  public void process(String name, Label start, Span where) {
    tables.process(name, start, where);
  }

  /** Notes the waiting statement whose code runs from a label to here. */
  public void waiting(Label start, Span where, List<Span> guards) {
    tables.waiting(start, where, guards);
  }

  /** Begins a statement that has marks, and gives the label for {@link #endMarked}. */
  public Label beginMarked(Set<Mark.Kind> marks) {
    if (marks.contains(Mark.Kind.ADVANCE)) {
      advance();
    }
    return here();
  }

  public void endMarked(Set<Mark.Kind> marks, Label start) {
    if (marks.contains(Mark.Kind.IDLE)) {
      tables.mark(Mark.Kind.IDLE, start);
    }
  }

  /** A process advances here. An instruction that does nothing keeps jumps to the next one out. */
  public void advance() {
    advanceAtNext();
    emit(Opcode.NEWLINE);
  }

  /** A process advances when it comes to the next instruction, by whatever way. */
  public void advanceAtNext() {
    tables.mark(Mark.Kind.ADVANCE, here());
  }

  /** Ends the code, and gives its words, the length word first, at full width. */
  public int[] finish(Span end) {
    assert open.isEmpty() : "a procedure has not ended";
    emit(Opcode.ENDCODE, end);
    return emitter.finish();
  }

  /** The debug tables of finished code, whose outermost procedure has these parameters. */
  public Symbols symbols(List<Parameter> parameters) {
    return tables.finish(parameters);
  }

  /** Ends the code of a 32-bit program, which has no parameters. */
  public Program program(Span end) {
    return new Program(ObjectCode.of(finish(end)), symbols(List.of()));
  }
}
