package edison.bench.simh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import edison.bench.measure.Checkout;
import edison.compiler.alva.Alva;
import edison.compiler.source.SourceText;
import edison.vm.device.BootDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small programs for the map and the devices do on our PDP-11 what they do on SIMH. With {@code
 * -Dedison.record=true} SIMH's results are recorded again.
 */
class MachineProgramsTest {
  private static final Path FOLDER = Checkout.ROOT.resolve("bench/src/test/resources/machine");
  private static final String BOOT = "boot-";

  static Stream<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      Stream<String> programs =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".alva"))
              .map(name -> name.replace(".alva", ""))
              .sorted()
              .toList()
              .stream();
      return Stream.concat(
          programs,
          Stream.of(BootDevice.values())
              .map(device -> BOOT + device.name().toLowerCase(Locale.ROOT)));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void oursDoesWhatIsRecorded(String name) throws IOException, ParseException {
    assertThat(trial(name).onOurs()).isEqualTo(Files.readString(FOLDER.resolve(name + ".out")));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theInstalledSimhDoesSoToo(String name, @TempDir Path folder) throws IOException {
    assumeTrue(SimhSession.isAvailable(), "SIMH is not installed (Debian's package simh)");
    Path recorded = FOLDER.resolve(name + ".out");

    String result = trial(name).onSimh(folder);

    if (Boolean.getBoolean("edison.record")) {
      Files.writeString(recorded, result);
    }
    assertThat(result).isEqualTo(Files.readString(recorded));
  }

  /** A name that ends in that of a diskette drive gets a diskette, and any other an RK05. */
  private static Trial trial(String name) throws IOException {
    boolean boots = name.startsWith(BOOT);
    String text = boots ? read("boot-block.txt") : read("prelude.txt") + read(name + ".alva");
    BootDevice device =
        name.endsWith("rx01")
            ? BootDevice.RX01
            : name.endsWith("rx02") ? BootDevice.RX02 : BootDevice.RK05;
    return new Trial(Alva.assemble(SourceText.of(name, text)).image(), device, boots);
  }

  private static String read(String file) throws IOException {
    return Files.readString(FOLDER.resolve(file));
  }
}
