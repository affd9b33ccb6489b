package edison.app.cli;

import picocli.CommandLine.Command;

/** Reserves the name of {@code edison disk}. */
@Command(name = "disk", hidden = true)
final class DiskCommand {}
