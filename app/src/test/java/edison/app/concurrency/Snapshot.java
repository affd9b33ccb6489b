package edison.app.concurrency;

import edison.vm.core.memory.Words;
import edison.vm.stepping.Stepper;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The whole state of a steered machine, taken without regard to what it says has changed. */
record Snapshot(List<IntBuffer> parts) {
  static Snapshot of(Stepper stepper) {
    List<IntBuffer> parts = new ArrayList<>();
    Words words = new Words();
    for (int part = 0; part < stepper.state().partCount(); part++) {
      words.clear();
      stepper.state().save(part, words);
      parts.add(IntBuffer.wrap(Arrays.copyOf(words.array(), words.length())));
    }
    return new Snapshot(parts);
  }

  void restore(Stepper stepper) {
    Words words = new Words();
    for (int part = 0; part < parts.size(); part++) {
      words.clear();
      words.addAll(parts.get(part).array(), 0, parts.get(part).limit());
      stepper.state().restore(part, words);
    }
  }
}
