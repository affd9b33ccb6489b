package edison.app.selfhost;

import edison.app.session.run.Engine;
import edison.disks.SampleDisks;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.device.Terminal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.MemoryMedium;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** A booted system with someone at its keyboard. */
final class Bench {
  private static final long MOST_STEPS = 2_000_000_000L;
  private static final long SLICE = 1_000_000;
  private static final String PROMPT = "Command = ";

  /** What a translator left: code, or notes, or neither when it gave up. */
  record Outcome(String screen, Optional<FileContent> code, List<String> notes) {}

  private final Queue<Integer> keys = new ArrayDeque<>();
  private final StringBuilder screen = new StringBuilder();
  private final Peripherals peripherals = new Peripherals(new Keyboard(), Printer.NONE);
  private final Diskette[] drives = new Diskette[Peripherals.DRIVES];
  private final Machine machine;
  private boolean atCommand;

  Bench(Engine engine) {
    this(engine, SampleDisks.system());
  }

  Bench(Engine engine, Diskette system) {
    put(0, system);
    put(1, Diskette.empty());
    machine = engine.boot(peripherals);
    type("");
  }

  Diskette drive(int number) {
    return drives[number];
  }

  /** Changes the diskette in drive 1, and tells the system. */
  void insert(Diskette diskette) {
    put(1, diskette);
    type(atCommand ? "insert\ns" : "s");
  }

  private void put(int drive, Diskette diskette) {
    drives[drive] = diskette;
    peripherals.drive(drive).insert(new MemoryMedium(diskette));
  }

  /** Types, and gives what is shown until the system waits for more. */
  String type(String typed) {
    typed.replace('\n', '\r').chars().forEach(keys::add);
    screen.setLength(0);
    long deadline = machine.steps() + MOST_STEPS;
    Stop stop;
    do {
      stop = machine.run(SLICE);
      if (machine.steps() > deadline
          || !(stop instanceof Stop.SliceUsed || stop instanceof Stop.WaitingForKey)) {
        throw new AssertionError(stop + " after " + screen);
      }
    } while (stop instanceof Stop.SliceUsed || !keys.isEmpty());
    String shown = screen.toString().replace("\r\n", "\n");
    atCommand = shown.endsWith(PROMPT);
    return shown;
  }

  Outcome compile(String text) throws IOException {
    return translate("compile text code 1 no\n", text);
  }

  Outcome assemble(String text) throws IOException {
    return translate("alva text code 1\n", text);
  }

  /** Gives a command, with a new diskette in drive 1 that holds just the file {@code text}. */
  Outcome translate(String command, String text) throws IOException {
    short[] words = new short[text.length()];
    for (int i = 0; i < words.length; i++) {
      words[i] = (short) text.charAt(i);
    }
    Diskette work = Diskette.empty();
    work.add(FileName.of("text"), FileContent.ofWords(words));
    insert(work);
    String shown = type(command);
    List<String> notes = file(0, "notes").stream().flatMap(file -> file.text().lines()).toList();
    return new Outcome(shown, file(1, "code"), atCommand ? notes : List.of());
  }

  Optional<FileContent> file(int drive, String name) throws IOException {
    FileName title = FileName.of(name);
    return drives[drive].find(title).isEmpty()
        ? Optional.empty()
        : Optional.of(drives[drive].read(title));
  }

  List<String> names(int drive) {
    return drives[drive].entries().stream().map(entry -> entry.name().toString()).toList();
  }

  private final class Keyboard implements Terminal {
    @Override
    public boolean hasKey() {
      return !keys.isEmpty();
    }

    @Override
    public int takeKey() {
      return keys.remove();
    }

    @Override
    public void display(int character) {
      screen.append((char) character);
    }
  }
}
