package edison.app.concurrency;

import java.util.Random;
import java.util.StringJoiner;

/** Random concurrent programs with so few states that every move can be tried in every order. */
final class SmallProgram {
  /** So short that some programs read its end, and beyond. */
  static final String INPUT = "b";

  private static final String DECLARATIONS =
      """
      proc main(proc read(var c: char); proc write(c: char))
        array pair [0:1] (int)
        var x, y, scratch: int; cells: pair; locked: bool
        proc flips: bool
        begin y := 1 - y mod 2; val flips := y = x end
        proc scribbles: bool
        begin scratch := 1; val scribbles := x = scratch; scratch := 0 end
        proc awaits: bool
        begin
          if x = 0 do when y > 0 do val awaits := false end
          else true do val awaits := true end
        end
        proc bump(var n: int)
        begin n := (n + 1) mod 3 end
      """;

  private final Random random;

  /** Most programs keep to the discipline of {@code when}, or nearly all would have a race. */
  private final boolean isCareless;

  private SmallProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    isCareless = random.nextInt(4) == 0;
  }

  static String of(long seed) {
    return new SmallProgram(seed).text();
  }

  private String text() {
    int processes = random.nextInt(4) == 0 ? 3 : 2;
    StringBuilder text = new StringBuilder(DECLARATIONS);
    StringJoiner starts = new StringJoiner(" also ", "  cobegin ", " end;\n");
    for (int process = 1; process <= processes; process++) {
      StringJoiner body = new StringJoiner(";\n    ");
      for (int left = processes == 3 ? 1 : 1 + random.nextInt(3); left > 0; left--) {
        body.add(statement(process));
      }
      String form = random.nextInt(8) == 0 ? "while true do %s end" : "%s";
      text.append("  proc p%d\n  var own: int; c: char\n  begin own := 0;\n".formatted(process));
      text.append("    ").append(form.formatted(body)).append("\n  end\n");
      starts.add(process + " do p" + process);
    }
    return text.append("begin x := %d; y := %d;\n".formatted(digit(), digit()))
        .append("  scratch := 0; cells := pair(0, 0); locked := false;\n")
        .append(starts)
        .append(oneOf("  skip", "  skip", "  if x = y do halt end", "  when x > 0 do skip end"))
        .append("\nend\n")
        .toString();
  }

  private String statement(int process) {
    return switch (random.nextInt(12)) {
      case 0 -> isCareless ? action() : "bump(own)";
      case 1 ->
          "when not locked do locked := true end; bump(cells[%d]); when true do locked := false end"
              .formatted(random.nextInt(2));
      case 2 -> isCareless || process == 1 ? "cells[own mod 2] := 1" : "write('w')";
      case 3 -> "read(c); if c = 'b' do " + when() + " end";
      case 4 -> "when %s do %s; %s; %s end".formatted(guard(), action(), when(), action());
      case 5 -> "when %s do %s else %s do %s end".formatted(guard(), action(), guard(), action());
      case 6 ->
          "if own = %d do %s end".formatted(random.nextInt(2), isCareless ? action() : when());
      default -> when();
    };
  }

  private String when() {
    return "when %s do %s end".formatted(guard(), action());
  }

  private String guard() {
    return switch (random.nextInt(12)) {
      case 0 -> oneOf("flips", "scribbles", "awaits");
      case 1, 2 -> common() + oneOf(" = ", " <> ", " <= ", " >= ") + digit();
      case 3 -> oneOf("x <> y", "x >= own", "(x > 0) or (y > 0)");
      default -> "true";
    };
  }

  private String action() {
    return switch (random.nextInt(12)) {
      case 0 -> "if %s = %d do halt end".formatted(common(), digit());
      case 1 -> "own := cells[%s]".formatted(common());
      case 2, 3 -> "own := " + common();
      case 4, 5 -> common() + " := " + oneOf("own", "x", "y");
      case 6, 7, 8 -> "bump(" + common() + ")";
      default -> common() + " := " + digit();
    };
  }

  private String common() {
    return oneOf("x", "y");
  }

  private int digit() {
    return random.nextInt(3);
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
