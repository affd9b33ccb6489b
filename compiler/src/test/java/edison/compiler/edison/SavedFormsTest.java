package edison.compiler.edison;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.DiagnosticText;
import edison.compiler.source.SourceText;
import java.nio.charset.Charset;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A text gives the same code and the same messages in whatever form an editor saves it. */
class SavedFormsTest {
  private static final String MARK = Character.toString(0xFEFF);
  private static final String CONTROL_Z = Character.toString(26);
  private static final String TEXT =
      """
      "remark"
      proc main(proc write(c: char))
      var count: int
      begin
        count := 1 + 2;
        write(char(count))
      end
      """;

  private static Named<Function<String, byte[]>> form(String name, Function<String, byte[]> save) {
    return named(name, save);
  }

  static Stream<Named<Function<String, byte[]>>> forms() {
    return Stream.of(
        form("CR LF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        form("CR", text -> text.replace("\n", "\r").getBytes(UTF_8)),
        form("tabs", text -> text.replace(' ', '\t').getBytes(UTF_8)),
        form("form feeds", text -> text.replace("begin", "\fbegin").getBytes(UTF_8)),
        form("no-break spaces", text -> text.replace(' ', (char) 0xA0).getBytes(UTF_8)),
        form("UTF-8 with a mark", text -> (MARK + text).getBytes(UTF_8)),
        form("UTF-16 with a mark", text -> (MARK + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        form("UTF-16 without one", text -> text.getBytes(UTF_16BE)),
        form("UTF-32", text -> (MARK + text).getBytes(Charset.forName("UTF-32LE"))),
        form("Latin-1", text -> text.replace("remark", "Ærø, déjà").getBytes(ISO_8859_1)),
        form("other scripts", text -> text.replace("remark", "注釈 “привет” 🙂 {&}").getBytes(UTF_8)),
        form("control-Z", text -> (text + CONTROL_Z).getBytes(UTF_8)),
        form("control-Z padding", text -> (text + CONTROL_Z.repeat(40) + "\n").getBytes(UTF_8)),
        form(
            "the end mark of 1982",
            text -> (text + (char) 25 + "left over" + (char) 0).getBytes(UTF_8)),
        form("no final line end", text -> text.strip().getBytes(UTF_8)));
  }

  private static Compilation compile(byte[] file) {
    return new Edison().compile(SourceText.decode("text", file));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheSameCode(Function<String, byte[]> save) {
    assertThat(compile(save.apply(TEXT)).program().orElseThrow().code())
        .isEqualTo(Texts.compile(TEXT).program().orElseThrow().code());
  }

  @ParameterizedTest
  @MethodSource("forms")
  void putsAMistakeInTheSamePlace(Function<String, byte[]> save) {
    Compilation compilation = compile(save.apply(TEXT.replace("(count)", "(cuont)")));

    assertThat(compilation.diagnostics())
        .map(diagnostic -> DiagnosticText.heading(compilation.source(), diagnostic))
        .containsExactly("text:6:14: error: undeclared name: 'cuont' is not declared");
  }

  @Test
  void aBinaryFileGetsOneMessage() {
    byte[] file = Texts.compile(TEXT).program().orElseThrow().code().toBytes();

    assertThat(compile(file).diagnostics())
        .singleElement()
        .asString()
        .contains("not a program text");
  }
}
