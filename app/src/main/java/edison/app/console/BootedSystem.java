package edison.app.console;

import edison.app.io.Streams;
import edison.app.session.drives.Drives;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.session.run.Console;
import edison.app.session.run.Engine;
import edison.vm.Machine;
import edison.vm.Stop;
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
      Stop stop;
      boolean isSaved;
      try {
        stop = converse(attachments, drives, printer, streams);
      } finally {
        isSaved = drives.saveOrRescue();
        drives.notices().forEach(notice -> streams.err().println(SavingTerminal.wording(notice)));
      }
      drives.diskError().ifPresent(cause -> streams.err().println("edison: warning: " + cause));
      printer.warnOfLostOutput(streams);
      ExitStatus status = statusOf(stop);
      return isSaved && !drives.hasMetDamage() ? status : ExitStatus.UNUSABLE;
    }
  }

  private Stop converse(
      Attachments attachments, Drives drives, PrinterFile printer, Streams streams) {
    Optional<Console> terminal = RawConsole.open(streams);
    Machine machine;
    Stop stop;
    try (Console console = terminal.orElseGet(() -> new PipedConsole(streams))) {
      Peripherals peripherals =
          new Peripherals(new SavingTerminal(console, drives, terminal.isPresent()), printer);
      drives.insertInto(peripherals);
      Drives.fillWithScratch(peripherals);
      machine = engine.boot(peripherals);
      stop = drive(machine, console, printer);
      // At a terminal the user can go on, as after any other failure.
      while (terminal.isPresent() && stop instanceof Stop.Deadlock deadlock) {
        ("\n" + describe(deadlock) + "\n").replace("\n", "\r\n").chars().forEach(console::display);
        stop = machine.start(0) ? drive(machine, console, printer) : Stop.ENDED;
      }
    }
    if (stop instanceof Stop.Halted halted && machine.steps() == 0) {
      throw Refusal.unusable(
          "cannot boot %s: %s; 'edison disk new --system' makes one that boots"
              .formatted(attachments.drive0().orElseThrow(), halted.cause()));
    } else if (stop instanceof Stop.Halted) {
      // A program of the bare machine has no other way to end.
      drives.saveWithCare();
    }
    return stop;
  }

  /** Gives {@code ENDED} when the user is done, and {@code SLICE_USED} at the limit. */
  private Stop drive(Machine machine, Console console, PrinterFile printer) {
    while (machine.steps() < limit) {
      Stop stop = machine.run(Math.min(SLICE, limit - machine.steps()));
      console.flush();
      printer.flush();
      boolean waits = stop instanceof Stop.WaitingForKey;
      if (console.isLeft() || (waits && !console.awaitKey())) {
        return Stop.ENDED;
      } else if (!waits && !(stop instanceof Stop.SliceUsed)) {
        return stop;
      }
    }
    return Stop.SLICE_USED;
  }

  private ExitStatus statusOf(Stop stop) {
    if (stop instanceof Stop.Deadlock deadlock) {
      throw new Refusal(ExitStatus.DEADLOCK, "edison: " + describe(deadlock));
    } else if (stop instanceof Stop.Halted halted) {
      throw new Refusal(ExitStatus.FAILED, "edison: the processor halted: " + halted.cause());
    } else if (stop instanceof Stop.SliceUsed) {
      throw new Refusal(
          ExitStatus.LIMIT, "edison: limit reached: still running after " + limit + " steps");
    }
    return ExitStatus.SUCCESS;
  }

  private static String describe(Stop.Deadlock deadlock) {
    StringBuilder text = new StringBuilder("deadlock: nothing can wake what waits");
    for (Stop.Waiter waiter : deadlock.waiters()) {
      text.append(
          waiter.process().isEmpty() ? "\n  the program" : "\n  process " + waiter.process());
      waiter.calls().stream()
          .findFirst()
          .ifPresent(
              call -> text.append(" waits at line " + call.line() + " of " + call.program()));
    }
    return text.toString();
  }
}
