package edison.app.cli;

import picocli.CommandLine.Command;

/** Reserves the name of {@code edison assemble}. */
@Command(name = "assemble", hidden = true)
final class AssembleCommand {}
