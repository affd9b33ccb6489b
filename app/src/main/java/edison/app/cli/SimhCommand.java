package edison.app.cli;

import picocli.CommandLine.Command;

/** Reserves the name of {@code edison simh}. */
@Command(name = "simh", hidden = true)
final class SimhCommand {}
