package edison.app.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Talks to the server in bytes, without its library. A backquote stands for a double quote. */
class ServerTest {
  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");
  private static final String URI = "file:///a%20b/p.edison";
  private static final String TEXT = "`textDocument`:{`uri`:`" + URI + "`}";

  /** The comment takes six units of UTF-16, five characters and eleven bytes. */
  private static final String COUNTER =
      "proc main\r\nvar count: int\r\nbegin\r\n\"é😀語\" count := count + 1\r\nend\r\n";

  private final StringBuilder input = new StringBuilder();
  private final List<String> messages = new ArrayList<>();
  private int requests;

  @Test
  void positionsCountUnitsOfUtf16InLinesWithAnyEnds() {
    open("edison", COUNTER);
    int uses = ask("references", at(3, 8) + ",`context`:{`includeDeclaration`:false}");
    int declaration = ask("definition", at(3, 21));
    int hover = ask("hover", at(3, 7));
    int rename = ask("rename", at(1, 4) + ",`newName`:`n`");
    int colours = ask("semanticTokens/full", TEXT);
    converse();

    assertThat(answer(uses)).contains(range(3, 7, 12), range(3, 16, 21)).doesNotContain("`line`:1");
    assertThat(answer(declaration)).contains(URI, range(1, 4, 9));
    assertThat(answer(hover)).contains("var count: int");
    assertThat(answer(rename))
        .contains(range(1, 4, 9), range(3, 7, 12), range(3, 16, 21), "`newText`:`n`");
    assertThat(answer(colours)).contains("[0,0,4,0,0,0,5,4,8,0,", ",1,0,6,1,0,0,7,5,6,0,");
  }

  @Test
  void theLastVersionIsDiagnosedAndFixed() {
    open("edison", COUNTER);
    change(2, COUNTER.replace("+ 1", "+ cuont"));
    int fixes = ask("codeAction", TEXT + "," + range(3, 0, 0) + ",`context`:{`diagnostics`:[]}");
    converse();

    assertThat(lastDiagnostics())
        .contains("`version`:2", range(3, 24, 29), "did you mean 'count'?");
    assertThat(answer(fixes))
        .contains("Change to 'count'", range(3, 24, 29) + ",`newText`:`count`");
  }

  @Test
  void aRenameThatWouldCaptureIsRefusedWithItsReason() {
    open("occam", "VAR a :\nVAR b :\nb := a\n");
    int rename = ask("rename", at(1, 4) + ",`newName`:`a`");
    int keyword = ask("prepareRename", at(0, 1));
    converse();

    assertThat(answer(rename)).contains("`error`", "In line 3, 'a' would then stand for");
    assertThat(answer(keyword)).contains("`error`", "no name here");
  }

  @Test
  void occamIsCompletedFoldedOutlinedAndIndented() {
    String options = ",`options`:{`tabSize`:8,`insertSpaces`:false}";
    open("occam", "PROC say.it =\n    SKIP :\nSEQ\nsay.i");

    int folds = ask("foldingRange", TEXT);
    int outline = ask("documentSymbol", TEXT);
    int all = ask("formatting", TEXT + options);
    int typed = ask("onTypeFormatting", at(3, 0) + ",`ch`:`\\n`" + options);
    change(2, "VAR say.it :\nSEQ\n  SKIP\n  say.i");
    int words = ask("completion", at(3, 7));
    converse();

    assertThat(answer(words)).contains("`label`:`WHILE`", range(3, 2, 7) + ",`newText`:`say.it`");
    assertThat(answer(folds)).contains("[{`startLine`:0,`endLine`:1}]");
    assertThat(answer(outline)).contains("`name`:`say.it`");
    assertThat(answer(all)).contains("[{" + range(1, 0, 4) + ",`newText`:`  `}]");
    assertThat(answer(typed)).contains("[{" + range(3, 0, 0) + ",`newText`:`  `}]");
  }

  @Test
  void aTextOfAnUnknownLanguageGoesByItsEndingAndIsClearedWhenClosed() {
    open("plaintext", COUNTER);
    int hover = ask("hover", at(1, 4));
    send("`method`:`textDocument/didClose`,`params`:{" + TEXT + "}");
    int late = ask("hover", at(1, 4));
    converse();

    assertThat(answer(hover)).contains("var count: int");
    assertThat(lastDiagnostics()).contains("`diagnostics`:[]");
    assertThat(answer(late)).contains("is not open");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aTextMayBeAsLongAsAFile(int excess) {
    open("edison", "proc p begin skip end" + " ".repeat(SourceText.MAX_LENGTH - 21 + excess));
    converse();
    assertThat(lastDiagnostics()).contains(excess == 0 ? "`diagnostics`:[]" : "at most 4 MB");
  }

  @Test
  void aFaultyMessageCostsOnlyItsOwnAnswer() {
    open("edison", COUNTER);
    frame("{\"jsonrpc\": nonsense");
    int unknown = ask("levitate", TEXT);
    int incomplete = ask("hover", TEXT);
    int outside = ask("hover", at(99, -4));
    int sound = ask("hover", at(1, 4));
    converse();

    assertThat(answer(unknown)).contains("-32601");
    assertThat(answer(incomplete)).contains("`error`");
    assertThat(answer(outside)).contains("`result`:null");
    assertThat(answer(sound)).contains("var count: int");
  }

  @ParameterizedTest
  @CsvSource({
    "edison, buffer.edison",
    "occam, buffer.occ",
    "superpascal, buffer.sp",
    "concurrent-pascal, buffer.cpas",
    "alva, ../system/kernel.alva"
  })
  void everyQuestionAboutADamagedTextIsAnswered(String language, String example)
      throws IOException {
    String whole = Files.readString(Cli.ROOT.resolve("sample-disks/examples/" + example));
    Random random = new Random(18);
    open(language, whole);
    for (int version = 2; version < 10; version++) {
      StringBuilder text = new StringBuilder(whole.substring(0, Math.min(whole.length(), 3000)));
      int cut = random.nextInt(text.length());
      text.replace(
          cut, cut + random.nextInt(60), List.of("", "\"", "{(", "\r😀", "\t'").get(version % 5));
      change(version, text.toString());
      String place = at(random.nextInt(50), random.nextInt(30));
      Stream.of("hover", "completion", "definition", "documentHighlight")
          .forEach(method -> ask(method, place));
      Stream.of("documentSymbol", "foldingRange", "semanticTokens/full")
          .forEach(method -> ask(method, TEXT));
      ask(
          "codeAction",
          TEXT
              + ",`range`:{`start`:{`line`:0,`character`:0},`end`:{`line`:999,`character`:0}},`context`:{`diagnostics`:[]}");
    }
    converse();
    IntStream.rangeClosed(1, requests).forEach(id -> assertThat(answer(id)).contains("`result`"));
  }

  @Test
  void aClientThatVanishesEndsTheServerWithStatusOne() {
    assertThat(Cli.run("lsp", "--stdio")).isEqualTo(new Cli.Result(1, "", ""));
  }

  private void open(String language, String text) {
    request("initialize", "`capabilities`:{}");
    send(
        "`method`:`textDocument/didOpen`,`params`:{`textDocument`:{`uri`:`%s`,`languageId`:`%s`,`version`:1,`text`:`%s`}}"
            .formatted(URI, language, escaped(text)));
  }

  private void change(int version, String text) {
    send(
        "`method`:`textDocument/didChange`,`params`:{`textDocument`:{`uri`:`%s`,`version`:%d},`contentChanges`:[{`text`:`%s`}]}"
            .formatted(URI, version, escaped(text)));
  }

  private int ask(String method, String parameters) {
    return request("textDocument/" + method, parameters);
  }

  private int request(String method, String parameters) {
    send("`id`:%d,`method`:`%s`,`params`:{%s}".formatted(++requests, method, parameters));
    return requests;
  }

  private void send(String members) {
    frame(("{`jsonrpc`:`2.0`," + members + "}").replace('`', '"'));
  }

  private void frame(String content) {
    byte[] bytes = content.getBytes(UTF_8);
    input.append("Content-Length: " + bytes.length + "\r\n\r\n" + new String(bytes, ISO_8859_1));
  }

  /** Ends the conversation, and takes the output apart, which must be messages and nothing else. */
  private void converse() {
    send("`id`:" + ++requests + ",`method`:`shutdown`");
    send("`method`:`exit`");
    Cli.Result result = Cli.runWithInput(input.toString(), "lsp");
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    Matcher header = HEADER.matcher(result.out());
    int start = 0;
    while (start < result.out().length()) {
      assertThat(header.region(start, result.out().length()).lookingAt()).isTrue();
      start = header.end() + Integer.parseInt(header.group(1));
      messages.add(
          result.out().substring(header.end(), start).replace('"', '`').replace("\\u0027", "'"));
    }
  }

  private String answer(int id) {
    return messages.stream()
        .filter(message -> message.contains("`id`:" + id + ","))
        .findFirst()
        .orElseThrow();
  }

  private String lastDiagnostics() {
    return messages.stream()
        .filter(message -> message.contains("publishDiagnostics"))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static String at(int line, int character) {
    return TEXT + ",`position`:{`line`:" + line + ",`character`:" + character + "}";
  }

  private static String range(int line, int from, int to) {
    return "`range`:{`start`:{`line`:%d,`character`:%d},`end`:{`line`:%d,`character`:%d}}"
        .formatted(line, from, line, to);
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\r", "\\r")
        .replace("\n", "\\n")
        .replace("\t", "\\t")
        .replace("`", "\\u0060");
  }
}
