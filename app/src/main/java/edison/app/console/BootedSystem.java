package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.drives.Drives;
import edison.app.session.program.StopResolver;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.session.report.Report;
import edison.app.session.report.TextRenderer;
import edison.app.session.run.Console;
import edison.app.session.run.Driver;
import edison.app.session.run.Engine;
import edison.vm.Machine;
import edison.vm.device.Peripherals;
import java.util.Optional;

/**
 * The system in drive 0, on the user's terminal or on piped keys, from boot until the user leaves
 * or the keys run out.
 *
 * @param limit the most instructions that it may take
 */
public record BootedSystem(Engine engine, long limit) {
  private static final long SLICE = 200_000;

  public ExitStatus run(Attachments attachments, Streams streams) {
    try (Drives drives = attachments.openDrives();
        PrinterFile printer = attachments.openPrinter(drives)) {
      Report report;
      boolean isSaved;
      try {
        report = converse(attachments, drives, printer, streams);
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

  private Report converse(
      Attachments attachments, Drives drives, PrinterFile printer, Streams streams) {
    Optional<Console> terminal = RawConsole.open(streams);
    Machine machine;
    Report report;
    try (Console console = terminal.orElseGet(() -> new PipedConsole(streams))) {
      Peripherals peripherals =
          new Peripherals(new SavingTerminal(console, drives, terminal.isPresent()), printer);
      drives.insertInto(peripherals);
      Drives.fillWithScratch(peripherals);
      machine = engine.boot(peripherals);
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
    }
    if (report instanceof Report.Halted halted && machine.steps() == 0) {
      throw Refusal.unusable(
          "cannot boot %s: %s; 'edison disk new --system' makes one that boots"
              .formatted(attachments.drive0().orElseThrow(), halted.cause()));
    } else if (report instanceof Report.Halted) {
      // A program of the bare machine has no other way to end.
      drives.saveWithCare();
    }
    return report;
  }

  private Report drive(Machine machine, Console console, PrinterFile printer) {
    return new Driver(SLICE, limit, Driver.NO_LIMIT)
        .drive(machine, StopResolver.withoutText("the system"), console, printer::flush);
  }
}
