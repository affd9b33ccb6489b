package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.ImageFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code edison disk convert}. */
@Command(name = "convert", description = "Copies an image to another format or order of sectors.")
public final class ConvertImage implements Action {
  @Mixin private final ImageCopy copy = new ImageCopy();

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "The order of the sectors in a raw OUT: physical (the default) or logical.")
  private Order order = Order.PHYSICAL;

  enum Order {
    PHYSICAL,
    LOGICAL
  }

  @Override
  public ExitStatus perform(Streams streams) {
    Diskette diskette = copy.source().read();
    ImageFormat named = ImageFormat.forName(copy.target());
    if (order == Order.LOGICAL && named == ImageFormat.IMAGE_DISK) {
      throw Refusal.unusable("--order is for raw images; an ImageDisk file numbers its sectors");
    }
    copy.write(diskette, order == Order.LOGICAL ? ImageFormat.LOGICAL : named);
    for (Finding finding : diskette.check()) {
      if (finding.isDamage()) {
        boolean isHidden = finding.isLossOfSectors() && named != ImageFormat.IMAGE_DISK;
        String caution = isHidden ? "; the raw copy cannot show that" : "";
        Warnings.warn(streams, copy.source().path(), finding.description() + caution);
      }
    }
    return ExitStatus.SUCCESS;
  }
}
