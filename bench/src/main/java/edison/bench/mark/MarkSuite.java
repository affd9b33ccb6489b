package edison.bench.mark;

import edison.bench.core.StartSuite;
import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Classes of answers to the bounded buffer, right and wrong and no two alike, with three tests. */
public final class MarkSuite implements Suite {
  private static final Path BUFFER =
      Checkout.ROOT.resolve("sample-disks/examples/assignments/buffer");
  private static final List<String> ANSWERS =
      List.of("right", "race", "right", "output", "right", "deadlock", "right", "sequential");
  private static final int CLASS = 300;
  private static final int PASSES = 3;

  /** The loop takes the same time for every so many students, so it is timed on these alone. */
  private static final int SAMPLE = ANSWERS.size();

  /** Any verdict will do, but no trouble: its statuses are 2 and 70. */
  private static final String LOOP =
      """
      for program in "$2"/*/*.edison; do for out in "$1"/*.out; do
        "$0" explore --progress --expect "$out" "$program" <"${out%.out}.in" >/dev/null 2>&1
        case $? in 2 | 70) exit 1 ;; esac
      done; done""";

  @Override
  public String name() {
    return "mark";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    Command loop = script(LOOP, classOf(SAMPLE));
    Command small = marking(CLASS);
    Command large = marking(10 * CLASS);
    List<Double> gains = new ArrayList<>();
    List<Double> growths = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      double seconds = small.run("").seconds();
      gains.add(loop.run("").seconds() * CLASS / SAMPLE / seconds);
      growths.add(large.run("").seconds() / seconds);
    }
    table.row("300 submissions: times as fast as a loop of explore", new Samples(gains));
    table.row("3,000 submissions: times the time of 300", new Samples(growths));
    if (table.has("time")) {
      table.row("300: MB resident", new Samples(List.of(StartSuite.megabytesResident(small))));
      table.row("3,000: MB resident", new Samples(List.of(StartSuite.megabytesResident(large))));
    }
  }

  /** It fails unless exactly the right half of the answers is ok. */
  private static Command marking(int students) throws IOException {
    return script(
        "\"$0\" mark --processes 2 \"$1\" \"$2\" | tail -n 1 | tr -d , | grep -q ': %s ok'"
            .formatted(students / 2),
        classOf(students));
  }

  private static Command script(String text, Path submissions) {
    return Command.of("sh", "-c", text)
        .with(
            Command.edison().words().get(0),
            BUFFER.resolve("tests").toString(),
            submissions.toString());
  }

  private static Path classOf(int students) throws IOException {
    Path folder = Checkout.scratch("class" + students);
    for (int student = 0; student < students; student++) {
      String answer = ANSWERS.get(student % ANSWERS.size());
      String text =
          Files.readString(BUFFER.resolve("answers/" + answer + ".edison"))
              .replace("slots = 2", "slots = " + (2 + student % 3))
              .replace("proc main", "proc main" + student);
      Path own = Files.createDirectories(folder.resolve("student" + student));
      Files.writeString(own.resolve("buffer.edison"), text);
    }
    return folder;
  }
}
