package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFormat;
import edison.vm.diskette.Repair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code edison disk repair}. */
@Command(name = "repair", description = "Writes a mended copy of a damaged diskette.")
public final class RepairImage implements Action {
  @Mixin private final ImageCopy copy = new ImageCopy();

  @Override
  public ExitStatus perform(Streams streams) {
    Diskette damaged = copy.source().read();
    Repair repair = damaged.repair();
    ImageFormat named = ImageFormat.forName(copy.target());
    boolean keepsOrder = named == ImageFormat.RAW && damaged.format() == ImageFormat.LOGICAL;
    copy.write(repair.diskette(), keepsOrder ? ImageFormat.LOGICAL : named);
    damaged.check().forEach(finding -> streams.print("found: " + finding.description() + "\n"));
    repair.changes().forEach(change -> streams.print("changed: " + change + "\n"));
    return ExitStatus.SUCCESS;
  }
}
