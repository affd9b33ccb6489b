package edison.app.cli;

import picocli.CommandLine.Command;

/** Reserves the name of {@code edison compile}. */
@Command(name = "compile", hidden = true)
final class CompileCommand {}
