package edison.compiler.edison.syntax;

import java.util.Optional;

/** What to write in Edison for words that other languages have. Words are in lower case. */
public final class Habits {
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

  /** Help for a name that is used without a declaration. */
  public static Optional<String> forName(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "integer" -> "the type is called 'int'";
          case "boolean" -> "the type is called 'bool'";
          case "real", "float", "double" -> "Edison has whole numbers only, of type 'int'";
          case "string" -> "declare a string type, such as array line [1:80] (char)";
          case "ord" -> "int(x) gives the ordinal value of x";
          case "chr" -> "char(n) gives the character with the ordinal value n";
          case "maxint" -> "the largest integer is 32767";
          case "result" -> "the result of a function f is the variable 'val f'";
          case "write", "writeln", "print" ->
              "output is a parameter of the program: proc main(proc write(c: char))";
          case "read", "readln" ->
              "input is a parameter of the program: proc main(proc read(var c: char))";
          default -> null;
        });
  }
}
