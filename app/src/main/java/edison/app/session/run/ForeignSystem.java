package edison.app.session.run;

import edison.vm.Machine;
import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.device.DiskImage;
import edison.vm.device.LineDiscipline;
import edison.vm.device.Peripherals;
import edison.vm.pdp11.PaperTape;
import edison.vm.pdp11.Pdp11;
import edison.vm.solo.SoloDisk;

/** A PDP-11 with software that is not Edison's, which tells its host when disks may be saved. */
public final class ForeignSystem extends MachineDecorator {
  private final Pdp11 machine;
  private final Runnable atRest;

  private ForeignSystem(Pdp11 machine, Runnable atRest) {
    super(machine);
    this.machine = machine;
    this.atRest = atRest;
  }

  /**
   * A machine that is about to execute the boot block of a disk, which is in drive 0.
   *
   * @param atRest is called while the machine stands or only waits, and so is not amid its writing
   */
  public static Machine boot(DiskImage disk, Peripherals peripherals, Runnable atRest) {
    connect(peripherals, SoloDisk.of(disk).isPresent());
    return new ForeignSystem(Pdp11.boot(peripherals, Pdp11.bootDeviceOf(peripherals)), atRest);
  }

  /** Likewise for the program on a tape. */
  public static Machine load(PaperTape tape, int start, Peripherals peripherals, Runnable atRest) {
    connect(peripherals, false);
    Pdp11 machine = new Pdp11(peripherals);
    tape.loadInto(machine);
    machine.start(start);
    return new ForeignSystem(machine, atRest);
  }

  private static void connect(Peripherals peripherals, boolean isSolo) {
    peripherals.setLineDiscipline(LineDiscipline.PACED);
    peripherals.cards().setRestacking(true);
    if (peripherals.terminal().isLive()) {
      peripherals.plug(new Teletype(peripherals.terminal(), isSolo));
    }
  }

  @Override
  public Stop run(long steps) {
    Stop stop = machine.run(steps);
    if (!(stop instanceof Stop.SliceUsed) || machine.quietSeconds() > 0) {
      atRest.run();
    }
    return stop;
  }

  @Override
  public boolean start(int address) {
    return machine.start(address);
  }
}
