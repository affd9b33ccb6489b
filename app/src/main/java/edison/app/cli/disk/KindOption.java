package edison.app.cli.disk;

import edison.app.session.drives.FileKind;
import edison.app.session.report.Refusal;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Overrules the guess whether a file is text or code. */
final class KindOption {
  @Option(names = "--text", description = "Treat the files as text: a character to a word.")
  private boolean text;

  @Option(
      names = {"--code", "--binary"},
      description = "Treat the files as code: two bytes to a word.")
  private boolean code;

  Optional<FileKind> chosen() {
    if (text && code) {
      throw Refusal.unusable("--text and --code exclude each other");
    }
    return text || code ? Optional.of(text ? FileKind.TEXT : FileKind.CODE) : Optional.empty();
  }
}
