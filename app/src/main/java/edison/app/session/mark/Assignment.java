package edison.app.session.mark;

import edison.app.session.report.Refusal;
import edison.app.session.search.ExpectedOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A folder of tests.
 *
 * @param tests in the order of their names; there is at least one
 * @param files those that it was read from
 */
public record Assignment(
    List<Test> tests, Optional<Harness> harness, List<Path> files, List<PassedOver> passedOver) {
  private static final String HARNESS = "harness.";

  /** An input and its one right output, each with a character for each byte. */
  public record Test(String name, String input, String expected) {
    /** Only a program from which no output is awaited can be right without ending. */
    boolean mayGoOnForEver() {
      return expected.isEmpty();
    }
  }

  /** Refuses a folder that could not give every submission a sound mark. */
  public static Assignment read(Path folder) {
    List<Path> files = filesIn(folder);
    Map<String, Path> outputs = byStem(files, ".out");
    Map<String, Path> inputs = byStem(files, ".in");
    if (outputs.isEmpty()) {
      throw Refusal.unusable(folder + " holds no test: each is a file NAME.out, the right output");
    }
    List<Path> used = new ArrayList<>(outputs.values());
    used.addAll(inputs.values());
    Optional<Path> harness = harnessAmong(files);
    harness.ifPresent(used::add);
    List<Test> tests = new ArrayList<>();
    outputs.forEach(
        (name, output) -> {
          Optional<Path> input = Optional.ofNullable(inputs.remove(name));
          tests.add(
              new Test(
                  name,
                  input.map(ExpectedOutput::readInput).orElse(""),
                  ExpectedOutput.read(output)));
        });
    List<PassedOver> unused = new ArrayList<>();
    inputs.forEach(
        (name, input) ->
            unused.add(new PassedOver(input.toString(), "it has no " + Plain.name(name) + ".out")));
    return new Assignment(
        List.copyOf(tests), harness.map(Harness::read), List.copyOf(used), List.copyOf(unused));
  }

  private static List<Path> filesIn(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw Refusal.unusable(folder + " is no folder: the folder of tests comes first");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !Files.isDirectory(file) && !nameOf(file).startsWith("."))
          .sorted(Comparator.comparing(Assignment::nameOf))
          .toList();
    } catch (IOException problem) {
      throw Refusal.cannotRead(folder, problem);
    }
  }

  private static Map<String, Path> byStem(List<Path> files, String ending) {
    // Windows and macOS take Big.IN for big.in, and the marks must not depend on the host.
    Map<String, Path> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Path file : files) {
      Optional<Path> twin = Endings.stem(nameOf(file), ending).map(stem -> found.put(stem, file));
      if (twin.isPresent()) {
        throw Refusal.unusable(twin.get() + " and " + file + " are for one test; remove one");
      }
    }
    return found;
  }

  private static Optional<Path> harnessAmong(List<Path> files) {
    List<Path> found =
        files.stream()
            .filter(file -> nameOf(file).toLowerCase(Locale.ROOT).startsWith(HARNESS))
            .filter(file -> Endings.language(nameOf(file)).isPresent())
            .toList();
    if (found.size() > 1) {
      throw Refusal.unusable(
          found.get(0) + " and " + found.get(1) + " are both harnesses; remove one");
    }
    return found.stream().findFirst();
  }

  private static String nameOf(Path file) {
    return file.getFileName().toString();
  }
}
