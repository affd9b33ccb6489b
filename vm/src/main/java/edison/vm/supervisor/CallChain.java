package edison.vm.supervisor;

import edison.vm.CodePosition;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.VerifiedCode;
import edison.vm.code.Verifier;
import edison.vm.device.IoPage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Finds the instructions that a process is in, from the frames and programs in the store. */
final class CallChain {
  static final int NAME_BYTES = 24;

  private static final int CALLER_B = 2;
  private static final int CALLER_T = 6;
  private static final int RETURN_ADDRESS = 8;

  /** An instruction of a loaded program. */
  record Site(String program, VerifiedCode code, VerifiedCode.Step step) {
    CodePosition position() {
      int offset = step.instruction().offset();
      return new CodePosition(program, offset, code.lineAt(offset));
    }
  }

  private final KernelState kernel;
  private final Map<Integer, Optional<VerifiedCode>> programs = new HashMap<>();

  CallChain(KernelState kernel) {
    this.kernel = kernel;
  }

  /**
   * The instruction whose word lies just before {@code p}, then the calls that led there, for as
   * long as the frames make sense.
   */
  List<Site> of(KernelState.Context process) {
    List<Integer> frames = frames(process.b());
    // Each program lies just above a value that t has had.
    NavigableSet<Integer> limits = new TreeSet<>();
    limits.add(process.t());
    limits.add(kernel.variable(Landmark.OUTER_T));
    frames.forEach(frame -> limits.add(kernel.word(frame + CALLER_T)));

    List<Site> sites = new ArrayList<>();
    Optional<Site> site = siteOf(process.p() - 2, limits);
    for (int index = 0; index < frames.size() && site.isPresent(); index++) {
      sites.add(site.get());
      site = siteOf(kernel.word(frames.get(index) + RETURN_ADDRESS) - 2, limits);
    }
    return sites;
  }

  List<Integer> frames(int innermost) {
    List<Integer> frames = new ArrayList<>();
    int above = Integer.MAX_VALUE;
    for (int frame = innermost; frame < above; frame = kernel.word(frame + CALLER_B)) {
      frames.add(frame);
      above = frame;
    }
    return frames;
  }

  private Optional<Site> siteOf(int address, NavigableSet<Integer> limits) {
    Integer limit = limits.lower(address);
    if (limit == null) {
      return Optional.empty();
    }
    int start = limit + 2 + NAME_BYTES;
    return programs
        .computeIfAbsent(start, this::codeAt)
        .flatMap(
            code -> stepOver(code, address - start).map(step -> new Site(name(start), code, step)));
  }

  private static Optional<VerifiedCode.Step> stepOver(VerifiedCode code, int offset) {
    if (offset >= code.code().length()) {
      return Optional.empty();
    }
    for (int start = offset; start >= ObjectCode.ENTRY; start -= 2) {
      if (code.stepAt(start) != null) {
        return Optional.of(code.stepAt(start));
      }
    }
    return Optional.empty();
  }

  private Optional<VerifiedCode> codeAt(int start) {
    int length = kernel.word(start);
    try {
      ObjectCode.checkLength(length);
      int[] words = new int[Math.min(length, Math.max(0, IoPage.START - start)) / 2];
      for (int index = 0; index < words.length; index++) {
        words[index] = kernel.signedWord(start + 2 * index);
      }
      return Optional.of(Verifier.verify(ObjectCode.of(words), Architecture.PDP11));
    } catch (InvalidCodeException overwritten) {
      return Optional.empty();
    }
  }

  private String name(int codeStart) {
    var name = new StringBuilder();
    for (int address = codeStart - NAME_BYTES; address < codeStart; address += 2) {
      name.append((char) (kernel.word(address) & 0xFF));
    }
    return name.toString().replace(" ", "");
  }
}
