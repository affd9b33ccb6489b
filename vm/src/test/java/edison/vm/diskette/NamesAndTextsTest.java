package edison.vm.diskette;

import static edison.vm.diskette.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.diskette.AsciiText.Replacement;
import edison.vm.diskette.DisketteException.Reason;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and texts on their way between the host and a diskette. */
class NamesAndTextsTest {
  @ParameterizedTest
  @CsvSource({
    "Hello.edison, hello",
    "My Notes.v2.txt, my_notes_v2",
    "Übung-3.text, ubung_3",
    "1982.txt, file1982",
    ".profile, profile",
    "readers_and_writers.edison, readers_and_",
    "日本.txt, file"
  })
  void hostNamesBecomeCatalogNames(String hostName, String name) {
    assertThat(FileName.fromHostName(hostName)).hasToString(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1st", "a b", "thirteen_char", "../x", "é"})
  void onlyTypableNamesAreAccepted(String name) {
    assertThat(refusal(() -> FileName.of(name)).reason()).isEqualTo(Reason.INVALID_NAME);
  }

  @Test
  void aNameMayHaveTwelveCharactersInEitherCase() throws IOException {
    assertThat(FileName.of("Twelve_Chars")).hasToString("twelve_chars");
    assertThat(FileName.of("nul").toHostName()).isEqualTo("nul-file");
  }

  @Property(tries = 200, seed = "1982")
  void noCatalogNameIsAPathOrAControlCharacter(@ForAll @Size(12) byte[] characters) {
    short[] words = new short[characters.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = characters[i];
    }
    FileName name = FileName.ofWords(words, 0);

    assertThat(name.toHostName()).matches("[a-z0-9_%-]+");
    assertThat(name.toString()).matches("[ -~]+");
  }

  @Test
  void aHostTextLosesItsMarksAndAccents() {
    AsciiText text = AsciiText.of("\uFEFFa\r\nb\t\r“café” — π\n\032");

    assertThat(text.text()).isEqualTo("a\nb\t\n'cafe' - ?\n");
    assertThat(text.replacements()).hasSize(5).contains(new Replacement(3, "é", "e"));
  }

  @Property(tries = 200, seed = "1982")
  void everyHostTextCanBeStored(@ForAll String hostText) throws IOException {
    String text = AsciiText.of(hostText).text();

    assertThat(FileContent.ofText(text).text()).isEqualTo(text);
  }

  @Test
  void textIsToldFromCode() throws IOException {
    assertThat(FileContent.ofText("a\tb\n").isText()).isTrue();
    assertThat(FileContent.ofBytes(new byte[] {'a', 'b'}).isText()).isFalse();
    assertThat(FileContent.ofWords((short) 0, (short) 1).isText()).isFalse();
    assertThat(refusal(() -> FileContent.ofText("a\né"))).hasMessageStartingWith("line 2 holds");
    assertThat(refusal(() -> FileContent.ofBytes(new byte[3]))).hasMessageContaining("3 bytes");
  }
}
