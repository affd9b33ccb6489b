package edison.app.session.drives;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.app.session.drives.FileModel.Operation;
import edison.app.session.drives.FileModel.Verb;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.DisketteException.Reason;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The library and the operating system take turns at random operations on one nearly full diskette.
 * Each must refuse what the model refuses, for the same reason, and leave the model's files.
 */
class FileModelTest {
  private static final int TURNS = 8;
  private static final int OPERATIONS_IN_A_TURN = 25;
  private static final List<String> NAMES = List.of("a", "a1", "a_", "m", "twelveletter", "z");
  private static final List<Integer> LENGTHS = List.of(1, 7, 505, 511, 512, 513, 1024, 2100);

  private static final Map<Reason, String> MESSAGES =
      Map.of(
          Reason.UNKNOWN_FILE, "  unknown",
          Reason.FILE_PROTECTED, "  protected",
          Reason.FILE_EXISTS, "  ambiguous",
          Reason.CATALOG_FULL, "catalog full",
          Reason.DISKETTE_FULL, "disk limit");

  private static final String APPEND =
      """
      array name [1:12] (char)
      array stream [1:536] (int)
      proc append(proc accept(var c: char);
        proc readname(proc read(var c: char); var value: name);
        proc readint(proc read(var c: char); var value: int);
        proc openwrite(var file: stream; title: name);
        proc write(var file: stream; c: char);
        proc endwrite(var file: stream))
      var title: name; file: stream; code, count: int
      begin readname(accept, title); readint(accept, code); readint(accept, count);
        openwrite(file, title);
        while count > 0 do
          write(file, char(code)); code := 32 + (code - 31) mod 95; count := count - 1
        end;
        endwrite(file)
      end
      """;

  @TempDir Path folder;

  private final Set<Reason> refusals = EnumSet.noneOf(Reason.class);

  @ParameterizedTest
  @CsvSource({"core, 1", "core, 2", "core, 3", "core, 4", "pdp11, 5"})
  void bothAgreeWithTheModel(String engine, long seed) throws IOException {
    Random random = new Random(seed);
    String system = systemWithAppend();
    Path image = folder.resolve("1.dsk");
    ImageFile.create(image, nearlyFull(), ImageFormat.RAW);
    FileModel model = new FileModel(filesOn(ImageFile.read(image)));

    for (int turn = 0; turn < TURNS; turn++) {
      for (Operation operation : operations(random)) {
        assertThat(throughLibrary(operation, image))
            .as("%s %s", operation.verb(), operation.name())
            .isEqualTo(model.apply(operation));
      }
      assertAgree(image, model);
      throughSystem(operations(random), model, "boot", "--engine", engine, system, image + "");
      assertAgree(image, model);
    }
    assertThat(refusals).isEqualTo(MESSAGES.keySet());
  }

  private static Optional<Reason> throughLibrary(Operation operation, Path image)
      throws IOException {
    try {
      ImageFile.change(image, diskette -> perform(operation, diskette));
      return Optional.empty();
    } catch (DisketteException refusal) {
      return Optional.of(refusal.reason());
    }
  }

  private static void perform(Operation operation, Diskette diskette) throws DisketteException {
    FileName name = FileName.of(operation.name());
    FileName target = FileName.of(operation.target());
    switch (operation.verb()) {
      case CREATE -> diskette.write(name, FileContent.ofWords());
      case DELETE -> {
        if (diskette.find(name).isPresent()) {
          diskette.delete(name);
        }
      }
      case APPEND ->
          diskette.write(name, FileContent.ofText(diskette.read(name).text() + operation.text()));
      case COPY -> {
        // The system looks at the output first.
        diskette.copy().write(target, FileContent.ofWords());
        diskette.write(target, diskette.read(name));
        diskette.setProtected(target, true);
      }
      case RENAME -> diskette.rename(name, target);
      case PROTECT -> diskette.setProtected(name, true);
      case UNPROTECT -> diskette.setProtected(name, false);
    }
  }

  private void throughSystem(List<Operation> operations, FileModel model, String... boot) {
    StringBuilder keys = new StringBuilder("s");
    List<Optional<Reason>> expected = new ArrayList<>();
    for (Operation operation : operations) {
      Optional<Reason> refusal = model.apply(operation);
      refusal.ifPresent(refusals::add);
      expected.add(refusal);
      keys.append(command(operation)).append(refusal.isPresent() ? "\ns" : "\n");
    }
    String screen = Cli.runWithInput(keys.toString(), boot).out();
    assertThat(Stream.of(screen.split("Command = ", -1)).skip(1).limit(operations.size()))
        .map(FileModelTest::refusalIn)
        .as(screen)
        .isEqualTo(expected);
  }

  private static Optional<Reason> refusalIn(String answer) {
    return MESSAGES.keySet().stream().filter(key -> answer.contains(MESSAGES.get(key))).findAny();
  }

  private static String command(Operation operation) {
    String name = operation.name();
    String text = operation.text();
    return switch (operation.verb()) {
      case APPEND -> "append %s %s %s".formatted(name, (int) text.charAt(0), text.length());
      case COPY -> "copy %s %s 1".formatted(name, operation.target());
      case RENAME -> "rename 1 %s %s".formatted(name, operation.target());
      case CREATE, DELETE, PROTECT, UNPROTECT -> operation.verb() + " 1 " + name;
    };
  }

  private static List<Operation> operations(Random random) {
    // Without more of these two, the files would soon all be short and protected.
    List<Verb> verbs = new ArrayList<>(List.of(Verb.values()));
    verbs.addAll(List.of(Verb.APPEND, Verb.APPEND, Verb.APPEND, Verb.UNPROTECT));
    return Stream.generate(
            () ->
                new Operation(
                    oneOf(verbs, random), oneOf(NAMES, random), oneOf(NAMES, random), text(random)))
        .limit(OPERATIONS_IN_A_TURN)
        .toList();
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    int first = random.nextInt(95);
    for (int i = 0, length = oneOf(LENGTHS, random); i < length; i++) {
      text.append((char) (' ' + (first + i) % 95));
    }
    return text.toString();
  }

  private static <T> T oneOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String systemWithAppend() throws IOException {
    String system = folder.resolve("0.dsk").toString();
    String code = folder.resolve("append.code").toString();
    Path text = Files.writeString(folder.resolve("append.edison"), APPEND);
    assertThat(Cli.run("compile", "--command", text.toString(), "-o", code).err()).isEmpty();
    Cli.run("disk", "new", "--system", system);
    Cli.run("disk", "put", system, code);
    return system;
  }

  /** Four entries and eight pages are left. */
  private static Diskette nearlyFull() throws IOException {
    Diskette diskette = Diskette.empty();
    for (int i = 0; i < 43; i++) {
      diskette.add(FileName.of("ballast" + i), FileContent.ofText("ballast".repeat(300 + i)));
    }
    return diskette;
  }

  private static void assertAgree(Path image, FileModel model) throws IOException {
    Diskette diskette = ImageFile.read(image);
    assertThat(diskette.check()).isEmpty();
    assertThat(filesOn(diskette)).isEqualTo(model.files());
    assertThat(diskette.entries()).map(CatalogEntry::name).isSorted();
  }

  private static SortedMap<String, FileModel.File> filesOn(Diskette diskette) throws IOException {
    SortedMap<String, FileModel.File> files = new TreeMap<>();
    for (CatalogEntry entry : diskette.entries()) {
      String text = diskette.read(entry.name()).text();
      files.put(entry.name().toString(), new FileModel.File(text, entry.isProtected()));
    }
    return files;
  }
}
