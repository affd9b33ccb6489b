package edison.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.disks.SampleDisks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What every system gets beside the program: examples, diskettes, the manual, the files for Vim and
 * the licences.
 */
final class Payload {
  static final String EXAMPLES = "examples";
  static final String LICENCE = "LICENSE.txt";
  static final String NOTICES = "NOTICES.txt";

  private Payload() {}

  static void write(Build build) throws IOException {
    Path top = build.payload();
    for (String name : SampleDisks.exampleNames()) {
      Folders.write(
          top.resolve(EXAMPLES).resolve(name), SampleDisks.exampleText(name).getBytes(UTF_8));
    }
    Path assignments = Path.of(EXAMPLES, SampleDisks.ASSIGNMENTS);
    Folders.copy(
        build.checkout().resolve("sample-disks").resolve(assignments), top.resolve(assignments));
    for (String name : SampleDisks.names()) {
      Folders.write(
          top.resolve("diskettes/" + name + ".dsk"), SampleDisks.diskette(name).toRawImage());
    }
    Folders.copy(build.checkout().resolve("docs"), top.resolve("manual"));
    Folders.copy(build.checkout().resolve("installer/editors/vim"), top.resolve("editors/vim"));
    Files.copy(build.checkout().resolve("LICENSE"), top.resolve(LICENCE));
    Files.copy(
        build.checkout().resolve("app/src/main/resources/META-INF").resolve(NOTICES),
        top.resolve(NOTICES));
  }
}
