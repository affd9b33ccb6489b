package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.drives.Drives;
import edison.app.session.drives.ForeignDisks;
import edison.app.session.program.StopResolver;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.session.report.Report;
import edison.app.session.report.TextRenderer;
import edison.app.session.run.Console;
import edison.app.session.run.Driver;
import edison.app.session.run.Engine;
import edison.app.session.run.ForeignSystem;
import edison.app.session.run.PaperMedia;
import edison.vm.Machine;
import edison.vm.device.Peripherals;
import edison.vm.host.FileProblems;
import edison.vm.pdp11.PaperTape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The system in drive 0, or the program on a tape, on the user's terminal or on piped keys, from
 * boot until the user leaves or the keys run out.
 *
 * @param limit the most instructions that it may take
 */
public record BootedSystem(Engine engine, long limit, BootOptions options) {
  private static final long SLICE = 200_000;

  public ExitStatus run(Attachments attachments, Streams streams) {
    Optional<PaperTape> tape = options.tape().map(BootedSystem::readTape);
    try (Drives drives = openDrives(attachments);
        PrinterFile printer = attachments.openPrinter(drives)) {
      Report report;
      boolean isSaved;
      try {
        report = converse(attachments, tape, drives, printer, streams);
      } finally {
        isSaved = drives.saveOrRescue();
        drives.notices().forEach(notice -> streams.err().println(SavingTerminal.wording(notice)));
      }
      drives.diskError().ifPresent(cause -> streams.err().println("edison: warning: " + cause));
      printer.warnOfLostOutput(streams);
      Optional<String> trouble = TextRenderer.ofSystem(report);
      if (trouble.isPresent()) {
        throw new Refusal(report.status(), "edison: " + trouble.get());
      }
      return isSaved && !drives.hasMetDamage() ? ExitStatus.SUCCESS : ExitStatus.UNUSABLE;
    }
  }

  static void loadCards(Path deck, Peripherals peripherals) {
    try {
      PaperMedia.loadCards(deck, peripherals.cards());
    } catch (IOException problem) {
      throw Refusal.cannotRead(deck, problem);
    }
  }

  private static PaperTape readTape(Path file) {
    try {
      return PaperMedia.readTape(file);
    } catch (IOException problem) {
      throw Refusal.unusable("cannot load " + file + ": " + FileProblems.cause(problem));
    }
  }

  private Drives openDrives(Attachments attachments) {
    ForeignDisks foreign = options.keeps() ? ForeignDisks.KEPT : ForeignDisks.COPIED;
    return Drives.open(
        attachments.drive0(),
        attachments.drive1(),
        engine == Engine.PDP11 ? foreign : ForeignDisks.REFUSED);
  }

  private Report converse(
      Attachments attachments,
      Optional<PaperTape> tape,
      Drives drives,
      PrinterFile printer,
      Streams streams) {
    boolean isEdison = tape.isEmpty() && drives.foreignDisk(0).isEmpty();
    Peripherals peripherals = new Peripherals(new PipedConsole(streams), printer);
    peripherals.setSwitches(options.switches());
    options.cards().ifPresent(deck -> loadCards(deck, peripherals));
    drives.insertInto(peripherals);
    if (isEdison) {
      Drives.fillWithScratch(peripherals);
    }
    Optional<Console> terminal =
        RawConsole.open(streams, new DriveMenu(drives, peripherals, isEdison));
    Machine machine;
    Report report;
    try (Console console = terminal.orElseGet(() -> new PipedConsole(streams))) {
      peripherals.plug(new SavingTerminal(console, drives, terminal.isPresent()));
      machine = switchOn(tape, drives, peripherals);
      report = drive(machine, console, printer);
      // At a terminal the user can go on, as after any other failure.
      while (terminal.isPresent() && report instanceof Report.Deadlock) {
        ("\n" + TextRenderer.ofSystem(report).orElseThrow() + "\n")
            .replace("\n", "\r\n")
            .chars()
            .forEach(console::display);
        report =
            machine.start(0) ? drive(machine, console, printer) : new Report.Ended(report.file());
      }
      if (terminal.isEmpty() && report instanceof Report.EndOfInput && console.hasKey()) {
        streams.err().println("edison: warning: the machine has left keys unread");
      }
    }
    if (report instanceof Report.Halted halted && machine.steps() == 0 && tape.isEmpty()) {
      throw Refusal.unusable(
          "cannot boot %s: %s%s"
              .formatted(
                  attachments.drive0().orElseThrow(),
                  halted.cause(),
                  isEdison ? "; 'edison disk new --system' makes one that boots" : ""));
    } else if (report instanceof Report.Halted) {
      // A program of the bare machine has no other way to end.
      drives.saveWithCare();
    }
    return report;
  }

  private Machine switchOn(Optional<PaperTape> tape, Drives drives, Peripherals peripherals) {
    if (tape.isPresent()) {
      int start = options.start().orElse(tape.get().start());
      return ForeignSystem.load(tape.get(), start, peripherals, drives::saveForeign);
    }
    return drives
        .foreignDisk(0)
        .map(disk -> ForeignSystem.boot(disk, peripherals, drives::saveForeign))
        .orElseGet(() -> engine.boot(peripherals));
  }

  private Report drive(Machine machine, Console console, PrinterFile printer) {
    return new Driver(SLICE, limit, Driver.NO_LIMIT)
        .drive(machine, StopResolver.withoutText("the system"), console, printer::flush);
  }
}
