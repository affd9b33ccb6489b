package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.stepping.Schedule;
import edison.vm.stepping.ScheduleFile;
import edison.vm.stepping.ScheduleFile.UnusableException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScheduleFileTest {
  private static final String PROGRAM = "proc main begin skip end";

  private final Random random = new Random(1982);

  @Test
  void whatIsWrittenIsReadBack() throws UnusableException {
    for (int round = 0; round < 200; round++) {
      Schedule written = anySchedule();
      Schedule read = ScheduleFile.read(ScheduleFile.write(written, PROGRAM), PROGRAM);
      assertThat(read.stretches()).isEqualTo(written.stretches());
      assertThat(read.input()).isEqualTo(written.input());
    }
  }

  @Test
  void aMangledFileIsReadOrRefusedInOneLine() {
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder(ScheduleFile.write(anySchedule(), PROGRAM));
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), Character.toString(random.nextInt(128)));
      try {
        assertThat(ScheduleFile.read(text.toString(), PROGRAM).stretches())
            .allMatch(stretch -> stretch.turn() >= 0 && stretch.moves() > 0);
      } catch (UnusableException refusal) {
        assertThat(refusal.getMessage()).matches("\\P{Cc}+");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1500);
  }

  private Schedule anySchedule() {
    Schedule.Builder moves = new Schedule.Builder();
    random.ints(random.nextInt(30), 0, 3).forEach(moves::add);
    int[] keys = random.ints(random.nextInt(5), 0, 256).toArray();
    return moves.build(new String(keys, 0, keys.length));
  }
}
