package edison.app.cli;

import edison.app.cli.disk.CheckImage;
import edison.app.cli.disk.ConvertImage;
import edison.app.cli.disk.DeleteFiles;
import edison.app.cli.disk.GetFiles;
import edison.app.cli.disk.ListFiles;
import edison.app.cli.disk.NewImage;
import edison.app.cli.disk.ProtectFiles;
import edison.app.cli.disk.PutFiles;
import edison.app.cli.disk.RenameFile;
import edison.app.cli.disk.RepairImage;
import edison.app.cli.disk.RestoreImage;
import edison.app.cli.disk.UnprotectFiles;
import picocli.CommandLine.Command;

/** {@code edison disk}: the commands that work on diskette images. */
@Command(
    name = "disk",
    description = "Works on diskette images, raw or ImageDisk (.imd).",
    subcommands = {
      NewImage.class,
      ListFiles.class,
      GetFiles.class,
      PutFiles.class,
      DeleteFiles.class,
      RenameFile.class,
      ProtectFiles.class,
      UnprotectFiles.class,
      CheckImage.class,
      RepairImage.class,
      RestoreImage.class,
      ConvertImage.class
    })
final class DiskCommand {}
