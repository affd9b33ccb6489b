package edison.vm.core.loader;

import edison.vm.code.Architecture;
import edison.vm.code.Body;
import edison.vm.code.VerifiedCode;
import edison.vm.code.VerifiedCode.Step;
import edison.vm.core.loader.CodeWriter.Label;
import edison.vm.core.optimiser.Program;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Style;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;

/** What the parts of the translator need to know about the instruction in hand. */
final class Context implements Program {
  /** The words that 16-bit byte addresses can tell apart. */
  private static final int WRAP_WORDS = 1 << 15;

  private final VerifiedCode code;
  private final Placement placement;
  private final Style style;
  private final WhenStatements whens;
  private final Label[] labels;
  private final BitSet advances;

  private final FixedFrames fixedFrames;
  private Step step;

  Context(VerifiedCode code, Placement placement, Style style, BitSet advances) {
    this.advances = advances;
    this.code = code;
    this.placement = placement;
    this.style = style;
    this.whens = new WhenStatements(code);
    this.labels = new Label[code.code().length() / 2];
    this.fixedFrames = new FixedFrames(code, placement, style.isObserved());
    this.step = code.steps().get(0);
  }

  void moveTo(Step next) {
    step = next;
  }

  Step step() {
    return step;
  }

  Body body() {
    return step.body();
  }

  /** The words that the body needs. Object code counts none for {@code outercase}; we need one. */
  int room() {
    return body().firstTemporary() + Math.max(1, body().temporaryWords());
  }

  @Override
  public Style style() {
    return style;
  }

  @Override
  public int startOfGuards(int wait) {
    return code.stepAt(wait).instruction().target(0);
  }

  @Override
  public boolean isGuardOf(int start, int offset) {
    return whens.isGuardOf(start, offset);
  }

  WhenStatements whens() {
    return whens;
  }

  /** Whether what is read here must wake the process when it changes. */
  boolean isWatching() {
    return style == Style.WATCHED
        || (!style.isObserved() && whens.isInGuard(step.instruction().offset()));
  }

  /** The frame that many links away, if its address is known before the program starts. */
  Optional<Place> fixedFrame(int links) {
    OptionalInt frame =
        links <= body().level() ? fixedFrames.of(outer(links)) : OptionalInt.empty();
    return frame.isPresent() ? Optional.of(Place.absolute(frame.getAsInt())) : Optional.empty();
  }

  @Override
  public OptionalInt fixedFrameAt(Instruction instruction) {
    return fixedFrames.of(code.stepAt(offsetOf(instruction.outermost())).body());
  }

  @Override
  public boolean hasPlaceInCode(Instruction instruction) {
    return instruction.hasFixedPlace() && instruction.offset >= placement.codeAddress() / 2;
  }

  @Override
  public int codeWordAt(int position) {
    return code.code().wordAt(2 * position - placement.codeAddress());
  }

  /** The procedure whose frame is that many links away. */
  private Body outer(int links) {
    Body frame = body();
    while (frame.outer().isPresent()
        && (frame.isProcess() || frame.level() > body().level() - links)) {
      frame = frame.outer().get();
    }
    return frame;
  }

  Architecture architecture() {
    return code.architecture();
  }

  boolean hasShortWords() {
    return code.architecture().hasShortWords();
  }

  /** A displacement of 32,768 bytes or more has the wrong sign in 16 bits; its frame tells. */
  int unwrapped(int links, int displacement) {
    int least = WRAP_WORDS - Architecture.PDP11.storeWords();
    if (!hasShortWords() || Math.abs(displacement) < least) {
      return displacement;
    }
    int above = Math.floorMod(displacement, WRAP_WORDS);
    return above < outer(links).firstTemporary() ? above : above - WRAP_WORDS;
  }

  int addressOf(int offset) {
    return placement.codeAddress() + offset;
  }

  @Override
  public int offsetOf(Instruction instruction) {
    return instruction.origin - placement.codeAddress();
  }

  /** The address of an offset, as a word of the store holds it. */
  int addressWordOf(int offset) {
    return code.architecture().word(addressOf(offset));
  }

  Label labelAt(int offset) {
    if (labels[offset / 2] == null) {
      labels[offset / 2] = new Label();
    }
    return labels[offset / 2];
  }

  boolean advancesAt(int offset) {
    return advances.get(offset);
  }
}
