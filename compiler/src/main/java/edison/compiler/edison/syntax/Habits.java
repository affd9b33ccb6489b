package edison.compiler.edison.syntax;

import java.util.Optional;

/** What to write in Edison for statements that other languages have. Words are in lower case. */
final class Habits {
  private Habits() {}

  static Optional<String> forStatement(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "for" -> "write i := 1; while i <= n do ...; i := i + 1 end";
          case "repeat", "until" -> "the only loop is while x > 0 do ... end";
          case "case" -> "write if x = 1 do ... else x = 2 do ... end";
          case "return" -> "a function f gives its result by val f := ...";
          case "with" -> "write the record before each field, as in p.x";
          case "goto" -> "use 'if' and 'while'";
          default -> null;
        });
  }
}
