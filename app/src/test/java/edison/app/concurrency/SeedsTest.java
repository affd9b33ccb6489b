package edison.app.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.program.Executable;
import edison.app.session.run.Scheduling;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SeedsTest {
  private static final String THREE_PROCESSES =
      """
      proc main(proc write(c: char))
        var x: int
        proc thrice(c: char)
        var i: int
        begin i := 0; while i < 3 do %s; i := i + 1 end end
      begin x := 0;
        cobegin 1 do thrice('a') also 2 do thrice('b') also 3 do thrice('c') end;
        write(char(int('0') + x))
      end
      """;

  /** A teacher hands out a seed, so these runs must never change. */
  @Test
  void aSeedGivesTheSameRunEverywhere() {
    assertThat(outputs("x := x + 1; write(c)", 3))
        .containsExactly("acbbacbca8", "acacbacbb7", "abcbacabc8");
  }

  @Test
  void seedsLoseUpdatesThatAPlainRunKeeps() {
    Executable program = Programs.compile(THREE_PROCESSES.formatted("x := x + 1"));
    assertThat(Programs.run(program, Scheduling.PLAIN).out()).isEqualTo("9");
    assertThat(outputs("x := x + 1", 40)).contains("5", "6", "7");
  }

  @Test
  void whenStatementsStayExclusiveInEveryOrder() {
    List<String> outputs = outputs("when true do write(c); x := x + 1; write(c) end", 40);
    assertThat(outputs).allMatch(output -> output.matches("(aa|bb|cc){9}9"));
    assertThat(outputs.stream().distinct()).hasSizeGreaterThan(20);
  }

  @Test
  void aSeededRunReportsADeadlock() {
    Executable program =
        Programs.compile(THREE_PROCESSES.formatted("when x < 4 do x := x + 1 end"));
    assertThat(Programs.run(program, new Scheduling.Seeded(-7)).status()).isEqualTo(4);
  }

  private static List<String> outputs(String statement, int seeds) {
    Executable program = Programs.compile(THREE_PROCESSES.formatted(statement));
    return LongStream.rangeClosed(1, seeds)
        .mapToObj(seed -> Programs.run(program, new Scheduling.Seeded(seed)).out())
        .toList();
  }
}
