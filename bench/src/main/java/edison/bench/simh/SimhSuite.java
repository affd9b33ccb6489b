package edison.bench.simh;

import edison.bench.core.SequentialSuite;
import edison.bench.measure.Checkout;
import edison.bench.measure.Command;
import edison.bench.measure.Contest;
import edison.bench.measure.Contestant;
import edison.bench.measure.Samples;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The sequential programs as commands on one system diskette, which all three machines boot; and a
 * program that runs with mapping on.
 */
public final class SimhSuite implements Suite {
  private static final String SYSTEM = "simh-system.dsk";
  private static final String DATA = "simh-data.dsk";
  private static final String SETUP = "simh.ini";
  private static final String MAPPED = "mapped.bin";
  private static final String PROMPT = "Command = ";
  private static final Duration LONGEST_RUN = Duration.ofMinutes(2);

  @Override
  public String name() {
    return "simh";
  }

  @Override
  public void run(Table table) throws IOException, InterruptedException {
    if (!table.has("pdp11") || !table.has("script")) {
      return;
    }
    makeDiskettes();
    List<Samples> ofPdp11 = new ArrayList<>();
    List<Samples> ofCore = new ArrayList<>();
    for (String program : SequentialSuite.PROGRAMS) {
      List<Samples> times =
          Contest.ofTwins(
              List.of(
                  new OnSimh(program), new Booted("pdp11", program), new Booted("core", program)));
      ofPdp11.add(times.get(0).over(times.get(1)));
      ofCore.add(times.get(0).over(times.get(2)));
      report(table, program, ofPdp11.get(ofPdp11.size() - 1), ofCore.get(ofCore.size() - 1));
    }
    report(table, "geometric mean", Samples.geometricMean(ofPdp11), Samples.geometricMean(ofCore));
    table.row("with mapping on, the PDP-11: times as fast as SIMH", mapped());
  }

  private static Samples mapped() throws IOException, InterruptedException {
    Command.edison("assemble", Checkout.program("mapped.alva"), "-o", MAPPED).run("");
    Command ours = Command.edison("boot", "--load", MAPPED);
    List<Samples> times = Contest.ofTwins(List.of(new MappedOnSimh(), ours));
    return times.get(0).over(times.get(1));
  }

  private static void report(Table table, String subject, Samples ofPdp11, Samples ofCore) {
    table.row(subject + " on the PDP-11: times as fast as SIMH", ofPdp11);
    table.row(subject + " on the core: times as fast as SIMH", ofCore);
  }

  private static void makeDiskettes() throws IOException, InterruptedException {
    Files.deleteIfExists(Checkout.scratch(SYSTEM));
    Files.deleteIfExists(Checkout.scratch(DATA));
    Command.edison("disk", "new", "--system", SYSTEM).run("");
    Command.edison("disk", "new", DATA).run("");
    for (String program : SequentialSuite.PROGRAMS) {
      String code = program + ".code";
      Command.edison("compile", "--command", Checkout.program(program + ".edison"), "-o", code)
          .run("");
      Command.edison("disk", "put", SYSTEM, code).run("");
    }
    Command.edison("simh", SYSTEM, DATA, "-o", SETUP).run("");
  }

  /** The last line that a command wrote before the next prompt. */
  private static String checkSum(String screen) throws IOException {
    List<String> words = List.of(screen.replace(PROMPT, "").split("[\\s\\a]+", 0));
    if (!screen.endsWith(PROMPT) || words.isEmpty()) {
      throw new IOException("the command did not end well: " + screen);
    }
    return words.get(words.size() - 1);
  }

  private record Booted(String engine, String program) implements Contestant {
    @Override
    public Command.Run run(String rounds) throws IOException, InterruptedException {
      Command.Run run =
          Command.edison("boot", "--engine", engine, SYSTEM, DATA)
              .run("s" + program + "\n" + rounds);
      return new Command.Run(checkSum(run.output()), run.seconds());
    }
  }

  /** An 11/23 of SIMH has no register for its clock, so this is an 11/34. */
  private record MappedOnSimh() implements Contestant {
    @Override
    public Command.Run run(String rounds) throws IOException {
      String commands =
          "set cpu 11/34\nset cpu 256k\n%secho ready\ngo 0\nquit\n"
              .formatted(SimhSession.deposits(Files.readAllBytes(Checkout.scratch(MAPPED))));
      Path setup = Files.writeString(Checkout.scratch("mapped.ini"), commands);
      try (var simh = SimhSession.start(setup, LONGEST_RUN)) {
        simh.await("ready\r\n");
        simh.type(rounds.strip());
        simh.press('\r');
        long start = System.nanoTime();
        String sum = simh.await("\n").strip();
        double seconds = (System.nanoTime() - start) / 1e9;
        simh.stop();
        return new Command.Run(rounds.strip() + " " + sum, seconds);
      }
    }
  }

  /** SIMH is started afresh for each run, since it keeps a processor busy even at the prompt. */
  private record OnSimh(String program) implements Contestant {
    @Override
    public Command.Run run(String rounds) throws IOException {
      Path setup = Checkout.scratch(SETUP);
      try (var simh = SimhSession.start(setup, LONGEST_RUN)) {
        simh.await("blank\r");
        simh.press('s');
        simh.await(PROMPT);
        simh.enter(program);
        simh.enter(rounds.strip());
        long start = System.nanoTime();
        String screen = simh.await(PROMPT);
        double seconds = (System.nanoTime() - start) / 1e9;
        simh.stop();
        return new Command.Run(checkSum(screen), seconds);
      }
    }
  }
}
