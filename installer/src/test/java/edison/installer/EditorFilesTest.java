package edison.installer;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Language;
import edison.compiler.registry.Languages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The files for editors and desktops repeat what the compiler knows, and must agree with it. */
class EditorFilesTest {
  private static final Path INSTALLER = Path.of(System.getProperty("edison.root"), "installer");

  @Test
  void theGrammarsHaveTheWordsOfTheirLanguages() throws IOException {
    for (Language language : Languages.all()) {
      String name = Languages.identifierOf(language);
      String grammar = read("editors/vscode/syntaxes/" + name + ".json");
      String vim = read("editors/vim/syntax/" + name + ".vim");
      Set<String> keywords = language.syntax().keywords();
      Set<String> standard = new HashSet<>(language.syntax().standardNames());
      standard.removeAll(keywords);

      assertThat(words("keyword\\.control.*\\s.*\\(\\?:(.*?)\\)", grammar))
          .as(name)
          .isEqualTo(keywords);
      assertThat(words("support\\.function.*\\s.*\\(\\?:(.*?)\\)", grammar))
          .as(name)
          .isEqualTo(standard);
      assertThat(words("keyword edisonKeyword (.*)", vim)).as(name).isEqualTo(keywords);
      assertThat(words("keyword edisonStandard (.*)", vim)).as(name).isEqualTo(standard);
    }
  }

  @Test
  void everyEndingIsKnownToTheDesktopAndTheEditors() throws IOException {
    assertThat(FileType.all())
        .extracting(FileType::ending)
        .containsExactlyInAnyOrder(".edison", ".cpas", ".sp", ".occ", ".occam", ".alva");
    for (FileType type : FileType.all()) {
      assertThat(read("src/main/linux/share/applications/edison.desktop"))
          .contains(type.mimeType() + ";");
      assertThat(
              words(
                  "(?s)\"" + type.mimeType() + "\"(.*?)</mime-type>",
                  read("src/main/linux/share/mime/packages/edison.xml")))
          .contains("pattern=\"*" + type.ending() + "\"/>");
      assertThat(read("editors/vscode/package.json")).contains("\"" + type.ending() + "\"");
      assertThat(read("editors/vim/ftdetect/edison.vim"))
          .containsPattern("\\*\\" + type.ending() + "[, ]");
    }
  }

  private static String read(String file) throws IOException {
    return Files.readString(INSTALLER.resolve(file));
  }

  private static Set<String> words(String list, String text) {
    return Pattern.compile(list)
        .matcher(text)
        .results()
        .flatMap(match -> Stream.of(match.group(1).split("[|\\s]+", -1)))
        .collect(Collectors.toSet());
  }
}
