package edison.app.family;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search, with its short cuts, against a model that tries every order of arrival. */
class NetworksTest {
  private static final int SAFE = 0;
  private static final int CONTENTION = 3;
  private static final int DEADLOCK = 4;
  private static final int CHANNELS = 2;

  private record Use(int channel, boolean sends) {}

  /** How far each process has got, and which of them wait there. */
  private record Position(List<Integer> done, Set<Integer> waiting) {
    Position after(int first, int second) {
      List<Integer> further = new ArrayList<>(done);
      further.set(first, done.get(first) + 1);
      further.set(second, done.get(second) + 1);
      Set<Integer> others = new HashSet<>(waiting);
      others.remove(second);
      return new Position(further, others);
    }
  }

  @TempDir Path folder;

  private static List<List<Use>> network(Random random) {
    List<List<Use>> processes =
        Stream.<List<Use>>generate(ArrayList::new).limit(3 + random.nextInt(2)).toList();
    for (int message = 1 + random.nextInt(4); message > 0; message--) {
      int channel = random.nextInt(CHANNELS);
      int sender = random.nextInt(processes.size());
      int receiver = (sender + 1 + random.nextInt(processes.size() - 1)) % processes.size();
      processes.get(sender).add(new Use(channel, true));
      processes
          .get(receiver)
          .add(
              random.nextInt(4) == 0 ? 0 : processes.get(receiver).size(), new Use(channel, false));
    }
    return processes;
  }

  private static String text(List<List<Use>> processes, boolean isUnchecked) {
    return processes.stream()
        .map(
            uses ->
                uses.stream()
                    .map(use -> (use.sends() ? "put(c" : "get(c") + use.channel() + ")")
                    .collect(Collectors.joining("; ")))
        .collect(
            Collectors.joining(
                " |\n",
                """
                program p; type link = *(integer); var c0, c1: link;
                procedure put(c: link); begin send(c, 1) end;
                procedure get(c: link); var x: integer; begin receive(c, x) end;
                begin open(c0, c1); %s parallel
                """
                    .formatted(isUnchecked ? "[sic]" : ""),
                " end end."));
  }

  private static void collectFaults(
      List<List<Use>> processes, Position at, Set<Position> seen, Set<Integer> faults) {
    if (!seen.add(at)) {
      return;
    }
    boolean someoneMoves = false;
    for (int process = 0; process < processes.size(); process++) {
      if (at.waiting().contains(process)
          || at.done().get(process) == processes.get(process).size()) {
        continue;
      }
      someoneMoves = true;
      Use use = next(processes, at, process);
      Optional<Integer> first =
          at.waiting().stream()
              .filter(other -> next(processes, at, other).channel() == use.channel())
              .findAny();
      if (first.isEmpty()) {
        Set<Integer> more = new HashSet<>(at.waiting());
        more.add(process);
        collectFaults(processes, new Position(at.done(), more), seen, faults);
      } else if (next(processes, at, first.get()).equals(use)) {
        faults.add(CONTENTION);
      } else {
        collectFaults(processes, at.after(process, first.get()), seen, faults);
      }
    }
    if (!someoneMoves && !at.waiting().isEmpty()) {
      faults.add(DEADLOCK);
    }
  }

  private static Use next(List<List<Use>> processes, Position at, int process) {
    return processes.get(process).get(at.done().get(process));
  }

  @Test
  void theSearchFindsAFaultExactlyWhenThereIsOneAndItsScheduleReplays() throws IOException {
    Random random = new Random(1993);
    Set<Integer> verdicts = new HashSet<>();
    String schedule = folder.resolve("schedule").toString();
    for (int attempt = 0; attempt < 120; attempt++) {
      List<List<Use>> processes = network(random);
      Set<Integer> faults = new HashSet<>();
      Position start = new Position(Collections.nCopies(processes.size(), 0), Set.of());
      collectFaults(processes, start, new HashSet<>(), faults);
      String text = text(processes, attempt % 3 == 0);
      String file = Files.writeString(folder.resolve("p.sp"), text).toString();

      int verdict = Cli.run("explore", "--save", schedule, file).status();

      assertThat(verdict).as(text).isIn(faults.isEmpty() ? Set.of(SAFE) : faults);
      if (verdict != SAFE) {
        assertThat(Cli.run("run", "--schedule", schedule, file).status())
            .as(text)
            .isEqualTo(verdict);
      }
      verdicts.add(verdict);
    }
    assertThat(verdicts).containsExactlyInAnyOrder(SAFE, CONTENTION, DEADLOCK);
  }
}
