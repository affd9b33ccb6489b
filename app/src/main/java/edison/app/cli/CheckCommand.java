package edison.app.cli;

import picocli.CommandLine.Command;

/** Reserves the name of {@code edison check}. */
@Command(name = "check", hidden = true)
final class CheckCommand {}
