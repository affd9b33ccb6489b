package edison.bench.counts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.app.session.program.Executable;
import edison.app.session.report.Refusal;
import edison.bench.measure.Checkout;
import edison.disks.SampleDisks;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.RegisterCore;
import edison.vm.core.SystemCore;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.device.Terminal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.MemoryMedium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs real programs, none of which is a benchmark, and counts the instructions as they come. */
final class Corpus {
  private static final List<String> FOLDERS =
      List.of("sample-disks/examples", "app/src/test/resources/conformance");

  private static final List<String> COMPILER_PASSES =
      List.of("edison1", "edison2", "edison3", "edison4");

  private static final long MOST_STEPS_OF_A_PROGRAM = 3_000_000;

  /** The compiler runs long, so it is sampled; a prime keeps out of step with its loops. */
  private static final int COMPILER_STRIDE = 31;

  private Corpus() {}

  /** The examples and conformance cases that run on a bare machine, and come to an end. */
  static List<Map<Instruction, Integer>> programs() throws IOException, InvalidCodeException {
    List<Map<Instruction, Integer>> all = new ArrayList<>();
    for (Path file : sources()) {
      Executable program;
      try {
        program = Executable.read(file);
      } catch (Refusal mistakes) {
        continue;
      }
      if (!program.binding().needsSystem()) {
        Path input = Path.of(file.toString().replaceFirst("\\.\\w+$", ".in"));
        String keys = Files.exists(input) ? Files.readString(input, ISO_8859_1) : "";
        RegisterCore core = RegisterCore.load(program.launch(), Style.FAST, typing(keys));
        Map<Instruction, Integer> counts = count(core, core::model, 1, MOST_STEPS_OF_A_PROGRAM);
        if (core.steps() < MOST_STEPS_OF_A_PROGRAM) {
          all.add(counts);
        }
      }
    }
    return all;
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(folder))) {
        files
            .filter(file -> file.toString().matches(".*\\.(edison|sp|occ|cpas)"))
            .forEach(sources::add);
      }
    }
    return sources;
  }

  /** The system, compiling the four passes of its own compiler. */
  static Map<Instruction, Integer> selfCompilation() throws IOException {
    Map<Instruction, Integer> counts = new HashMap<>();
    for (String pass : COMPILER_PASSES) {
      Diskette work = Diskette.empty();
      work.write(FileName.of("text"), FileContent.ofText(SampleDisks.wholeText(pass)));
      Peripherals peripherals = typing("scompile text code 1 no\r");
      peripherals.drive(0).insert(new MemoryMedium(SampleDisks.system()));
      peripherals.drive(1).insert(new MemoryMedium(work));
      SystemCore system = new SystemCore(Style.FAST, peripherals);
      system.run(1);
      counts.putAll(count(system, system::model, COMPILER_STRIDE, Long.MAX_VALUE));
      if (work.entries().stream().noneMatch(entry -> entry.name().toString().equals("code"))) {
        throw new IOException("the system did not compile " + pass);
      }
    }
    return counts;
  }

  private static Map<Instruction, Integer> count(
      Machine machine, Supplier<ProcessModel> model, int stride, long mostSteps) {
    Map<Instruction, Integer> counts = new HashMap<>();
    do {
      counts.merge(model.get().running().next, 1, Integer::sum);
    } while (machine.run(stride).equals(Stop.SLICE_USED) && machine.steps() < mostSteps);
    return counts;
  }

  private static Peripherals typing(String keys) {
    Terminal terminal =
        new Terminal() {
          private int taken;

          @Override
          public boolean hasKey() {
            return taken < keys.length();
          }

          @Override
          public int takeKey() {
            return keys.charAt(taken++);
          }

          @Override
          public void display(int character) {}

          @Override
          public boolean isExhausted() {
            return !hasKey();
          }
        };
    return new Peripherals(terminal, character -> {});
  }
}
