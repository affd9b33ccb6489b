package edison.vm.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.stepping.ScheduleFile.UnusableException;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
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
      assertThat(read.grain()).isEqualTo(written.grain());
      assertThat(read.ending()).isEqualTo(written.ending());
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
            .allMatch(stretch -> stretch.process() >= 0 && stretch.moves() > 0);
      } catch (UnusableException refusal) {
        assertThat(refusal.getMessage()).matches("\\P{Cc}+");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1500);
  }

  @Test
  void aScheduleIsWrittenInTheOldestVersionThatCanHoldIt() {
    Schedule.Builder moves = new Schedule.Builder();
    moves.add(1, 2);
    moves.tick(1000, true);
    Schedule plain = moves.build(Grain.VALUE, "", new Ending.Evident());
    moves.add(0, 400);

    assertThat(ScheduleFile.write(plain, PROGRAM))
        .startsWith("edison schedule 1\n")
        .endsWith("move 4194305 1\nend\n");
    assertThat(ScheduleFile.write(moves.build(Grain.VALUE, "", new Ending.Evident()), PROGRAM))
        .startsWith("edison schedule 2\n")
        .endsWith("move 0 1 choice 400\nend\n");
  }

  @Test
  void aCycleGoesRoundForEver() {
    Schedule.Builder moves = new Schedule.Builder();
    moves.add(0, 0);
    long start = moves.beginCycle();
    moves.add(0, 0);
    moves.add(1, 0);
    moves.tick(5, false);
    Schedule schedule = moves.build(Grain.VALUE, "", new Ending.Cycle(start, List.of(1), false));

    assertThat(LongStream.range(0, 6).map(move -> schedule.stretchAt(move).orElseThrow().process()))
        .containsExactly(0L, 0L, 1L, 0L, 1L, 0L);
    assertThat(LongStream.range(0, 6).map(schedule::tickAfter))
        .containsExactly(0L, 0L, 5L, 0L, 5L, 0L);
  }

  private Schedule anySchedule() {
    Schedule.Builder moves = new Schedule.Builder();
    addMoves(moves, random.nextInt(30));
    List<Integer> processes = random.ints(1 + random.nextInt(2), -1, 3).boxed().toList();
    Ending ending =
        switch (random.nextInt(6)) {
          case 0 -> new Ending.Stuck(processes);
          case 1 -> new Ending.WrongOutput(anyBytes());
          case 2 -> {
            long start = moves.beginCycle();
            addMoves(moves, 1 + random.nextInt(5));
            yield new Ending.Cycle(start, processes, random.nextBoolean());
          }
          default -> new Ending.Evident();
        };
    return moves.build(random.nextInt(4) == 0 ? Grain.WORD : Grain.VALUE, anyBytes(), ending);
  }

  private void addMoves(Schedule.Builder moves, int count) {
    for (int move = 0; move < count; move++) {
      moves.add(random.nextInt(3), random.nextInt(20) == 0 ? random.nextInt(500) : 0);
      if (random.nextInt(40) == 0) {
        moves.tick(1 + random.nextInt(2000), random.nextBoolean());
      }
    }
  }

  private String anyBytes() {
    int[] bytes = random.ints(random.nextInt(5), 0, 256).toArray();
    return new String(bytes, 0, bytes.length);
  }
}
