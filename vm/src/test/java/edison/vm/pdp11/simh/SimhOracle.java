package edison.vm.pdp11.simh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Has SIMH execute random sequences. Its {@code main} records them for the tests. */
public final class SimhOracle {
  private static final List<String> REGISTERS =
      List.of("r0", "r1", "r2", "r3", "r4", "r5", "ksp", "pc");
  private static final Pattern EXAMINED = Pattern.compile("(?m)^(\\w+):\\s+([0-7]+)\\s*$");
  private static final String SEPARATOR = "next sequence";

  /**
   * The multiplexers would answer where our machine has nothing, a bad stack is to trap, and device
   * registers can be reached only after a first step.
   */
  private static final String MACHINE =
      """
      set cpu 11/23
      set cpu %s
      set cpu nofpp
      set dz disabled
      set vh disabled
      deposit stop_spa 0
      deposit stop_traps 0
      step
      """;

  /** A sequence, and the number of its instructions that are executed. */
  record Trial(int seed, int steps) {}

  private SimhOracle() {}

  /** Takes a {@link Family} and a number of seeds, and is run in the project's folder. */
  public static void main(String[] arguments) throws IOException {
    Family family = Family.valueOf(arguments[0]);
    List<Trial> trials = trials(family, 0, Integer.parseInt(arguments[1]));
    Path commands = Files.createTempFile("sequences", ".ini");
    List<Outcome> outcomes = outcomes(family, trials, commands);
    Files.delete(commands);
    List<String> lines = new ArrayList<>();
    lines.add("# Recorded from SIMH by SimhOracle: seed, steps; registers; CRC of the store");
    for (int index = 0; index < trials.size(); index++) {
      Trial trial = trials.get(index);
      lines.add(trial.seed() + " " + trial.steps() + " " + outcomes.get(index).summary());
    }
    Files.write(family.recorded(Path.of("")), lines);
  }

  static List<Trial> trials(Family family, int firstSeed, int count) {
    return IntStream.range(firstSeed, firstSeed + count)
        .mapToObj(seed -> new Trial(seed, SequenceRun.comparableSteps(family, seed)))
        .filter(trial -> trial.steps() > 0)
        .toList();
  }

  static List<Outcome> outcomes(Family family, List<Trial> trials, Path commandFile)
      throws IOException {
    var commands = new StringBuilder(MACHINE.formatted(family.simhStore));
    trials.forEach(trial -> append(family, trial, commands));
    Files.writeString(commandFile, commands.append("quit\n"));
    String[] shown = run(commandFile, 60 + trials.size() / 10).split(SEPARATOR, -1);
    if (shown.length <= trials.size()) {
      throw new IOException("SIMH ended early: " + shown[shown.length - 1]);
    }
    return Arrays.stream(shown, 0, trials.size()).map(SimhOracle::parse).toList();
  }

  static boolean isAvailable() {
    return System.getProperty("os.name").equals("Linux")
        && Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":", -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "pdp11")));
  }

  /** SIMH needs a terminal, which {@code script} provides, and a time limit in case it prompts. */
  private static String run(Path commands, int seconds) throws IOException {
    var simh =
        new ProcessBuilder(
            "timeout",
            "-s",
            "KILL",
            Integer.toString(seconds),
            "script",
            "-qefc",
            "exec pdp11 \"$COMMANDS\"",
            "/dev/null");
    simh.environment().put("COMMANDS", commands.toString());
    simh.environment().put("SHELL", "/bin/sh");
    try (InputStream screen = simh.redirectErrorStream(true).start().getInputStream()) {
      return new String(screen.readAllBytes(), ISO_8859_1);
    }
  }

  private static void append(Family family, Trial trial, StringBuilder commands) {
    var sequence = new RandomSequence(family, trial.seed());
    commands.append(
        "reset\ndeposit mmr0 0\ndeposit ssp 0\ndeposit usp %o\n".formatted(sequence.userStack()));
    sequence
        .words()
        .forEach((address, word) -> commands.append("deposit %o %o\n".formatted(address, word)));
    for (int number = 0; number < REGISTERS.size(); number++) {
      commands.append(
          "deposit %s %o\n".formatted(REGISTERS.get(number), sequence.register(number)));
    }
    commands.append("deposit psw %o\nstep %d\n".formatted(sequence.status(), trial.steps()));
    commands.append("examine " + String.join(",", REGISTERS) + ",psw\n");
    if (family == Family.MAPPED) {
      commands.append("examine usp\n");
      sequence
          .mapRegisters()
          .forEach(address -> commands.append("examine %o\n".formatted(address)));
    }
    String store = "!=0 0-%o".formatted(family.storeBytes - 2);
    commands.append("examine " + store + "\necho " + SEPARATOR + "\n");
    // Depositing in the whole store is slow; with a condition SIMH passes over most of it.
    commands.append("deposit " + store + " 0\n");
  }

  private static Outcome parse(String shown) {
    List<Integer> registers = new ArrayList<>();
    SortedMap<Integer, Integer> store = new TreeMap<>();
    for (Matcher line = EXAMINED.matcher(shown); line.find(); ) {
      int word = Integer.parseInt(line.group(2), 8);
      if (Character.isDigit(line.group(1).charAt(0))) {
        store.put(Integer.parseInt(line.group(1), 8), word);
      } else {
        registers.add(word);
      }
    }
    return new Outcome(registers, store);
  }
}
