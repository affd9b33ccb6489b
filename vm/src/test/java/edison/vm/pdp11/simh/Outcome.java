package edison.vm.pdp11.simh;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.SortedMap;
import java.util.zip.CRC32;

/**
 * The state after a sequence.
 *
 * @param registers R0 to R7, the status word, and under a map the user's stack pointer
 * @param store every word that is not 0, and under a map its registers, by address
 */
record Outcome(List<Integer> registers, SortedMap<Integer, Integer> store) {
  /** The form in which it is recorded: the registers in octal, and a check sum of the store. */
  String summary() {
    var sum = new CRC32();
    sum.update(store.toString().getBytes(US_ASCII));
    return registers.stream().map(Integer::toOctalString).collect(joining(" "))
        + " %08x".formatted(sum.getValue());
  }
}
