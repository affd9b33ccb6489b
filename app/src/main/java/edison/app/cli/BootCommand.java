package edison.app.cli;

import picocli.CommandLine.Command;

/** Reserves the name of {@code edison boot}. */
@Command(name = "boot", hidden = true)
final class BootCommand {}
