package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.ImageFormat;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code edison disk check}. */
@Command(
    name = "check",
    description = "Looks for damage to a diskette or its image; the status is 2 if there is any.")
public final class CheckImage implements Action {
  @Mixin private final ImageArgument image = new ImageArgument();

  @Override
  public ExitStatus perform(Streams streams) {
    Diskette diskette = image.read();
    if (diskette.format() == ImageFormat.LOGICAL) {
      streams.print(image.path() + ": the sectors are in logical order\n");
    }
    List<Finding> findings = diskette.check();
    for (Finding finding : findings) {
      streams.print(image.path() + ": " + finding.description() + "\n");
    }
    if (findings.stream().anyMatch(Finding::isDamage)) {
      throw Refusal.unusable(
          image.path() + " is damaged; 'edison disk repair' writes a mended copy");
    }
    streams.print(image.path() + ": ok\n");
    return ExitStatus.SUCCESS;
  }
}
