package edison.compiler.concurrentpascal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  record Limit(String name, int most, String message, IntFunction<String> program) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Limit> limits() {
    return Stream.of(
        new Limit(
            "copies for UNIV",
            127,
            "more than 1048576 words",
            n ->
                universal("array (.1..4096.) of integer", 4096).replace("p(v)", "p(v);".repeat(n))),
        new Limit(
            "symbols", 99_997, "more than 100000 symbols", n -> "begin" + ";".repeat(n) + "end."),
        new Limit(
            "bytes that UNIV converts",
            16_383,
            "UNIV converts",
            n -> universal("array (.1.." + n + ".) of integer", n)),
        new Limit(
            "stretches that UNIV converts",
            128,
            "UNIV converts",
            n -> universal("array (.1.." + n + ".) of record i: integer; r: real end", 5 * n)),
        new Limit("integer", 32767, "the largest integer", n -> "const c = " + n + "; begin end."),
        new Limit("real", 308, "the largest real", n -> "const c = 1E" + n + "; begin end."),
        new Limit(
            "string", 40, "from 2 to 80", n -> "const c = '" + "ab".repeat(n) + "'; begin end."),
        new Limit("character", 127, "from 0 to 127", n -> "const c = '(:" + n + ":)'; begin end."),
        new Limit("case label", 127, "a case label", n -> "begin case 1 of " + n + ": end end."),
        new Limit(
            "set member", 127, "within 0..127", n -> "type s = set of 0.." + n + "; begin end."),
        new Limit(
            "enumeration",
            128,
            "more than 128 values",
            n -> "type e = (v" + numbered(n - 1, i -> ", v" + i) + "); begin end."),
        new Limit(
            "type",
            1024,
            "more than 1048576 words",
            n -> "type t = array (.1..1024, 1.." + n + ".) of integer; begin end."),
        new Limit(
            "variables",
            1023,
            "more than 1048576 words",
            n ->
                "var a: array (.1..1024, 1.."
                    + n
                    + ".) of integer; b: array (.1..1000.) of integer; begin end."),
        new Limit(
            "types in types",
            100,
            "more than 100 types",
            n ->
                "type t0 = real;"
                    + numbered(n, i -> " t" + i + " = record f: t" + (i - 1) + " end;")
                    + " begin end."),
        new Limit(
            "statements in statements",
            100,
            "more than 100 phrases",
            n -> "begin " + "begin ".repeat(n) + "end ".repeat(n) + "end."),
        new Limit(
            "parentheses",
            99,
            "more than 100 phrases",
            n -> "var i: integer; begin i:= " + "(".repeat(n) + "1" + ")".repeat(n) + " end."),
        new Limit(
            "system types in system types",
            100,
            "more than 100 phrases",
            n -> "type c = class ".repeat(n) + "begin end; ".repeat(n) + "begin end."),
        new Limit(
            "operators",
            250,
            "more than 250 operators",
            n -> "var i: integer; begin i:= 1" + " + i".repeat(n) + " end."),
        new Limit(
            "negations",
            250,
            "more than 250 operators",
            n -> "var b: boolean; begin b:= " + "not ".repeat(n) + "b end."));
  }

  private static String universal(String type, int pairsOfBytes) {
    return """
        type bytes = array (.1..%d, 1..2.) of char;
        var v: %s;
        procedure p(var b: univ bytes); begin end;
        begin p(v) end."""
        .formatted(pairsOfBytes, type);
  }

  private static String numbered(int count, IntFunction<String> item) {
    return IntStream.rangeClosed(1, count).mapToObj(item).collect(joining());
  }

  @ParameterizedTest
  @MethodSource("limits")
  void holdsOnBothSides(Limit limit) {
    assertThat(Texts.messages(limit.program().apply(limit.most()))).isEmpty();
    assertThat(Texts.messages(limit.program().apply(limit.most() + 1)))
        .singleElement()
        .asString()
        .contains(limit.message());
  }

  @ParameterizedTest
  @MethodSource("limits")
  void holdsFarBeyond(Limit limit) {
    assertThat(Texts.messages(limit.program().apply(limit.most() + 2000)))
        .first()
        .asString()
        .contains(limit.message());
  }
}
