package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.lsp.Server;
import edison.app.session.report.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code edison lsp}. Picocli makes one for every command, so it holds nothing of the server. */
@Command(
    name = "lsp",
    description = "Serves an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Action {
  @SuppressWarnings("UnusedVariable") // Many clients pass it, and there is no other way to serve.
  @Option(names = "--stdio", hidden = true)
  private boolean stdio;

  @Override
  public ExitStatus perform(Streams streams) {
    return Server.serve(streams);
  }
}
