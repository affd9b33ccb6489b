package edison.app.lsp;

import edison.app.io.Streams;
import edison.app.io.Version;
import edison.app.session.report.ExitStatus;
import java.io.BufferedInputStream;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of a server, from its first message until its client is done with it or gone. */
public final class Server implements LanguageServer {
  /** The library answers a faulty message by itself, and would print a trace of it too. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final Worker worker;
  private final Documents documents;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean isShutDown;

  private Server(PrintStream log) {
    worker = new Worker(log);
    documents = new Documents(worker);
  }

  /** The protocol wants status 1 of a server that ends without having been told to shut down. */
  public static ExitStatus serve(Streams streams) {
    LIBRARY_LOG.setLevel(Level.OFF);
    Server server = new Server(streams.err());
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(new BufferedInputStream(streams.in()))
            .setOutput(streams.out())
            .setExecutorService(Worker.singleThread("messages"))
            .create();
    server.documents.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    Worker.singleThread("end of input").execute(() -> server.endAfter(listening));
    server.ended.join();
    server.worker.finish();
    return server.isShutDown ? ExitStatus.SUCCESS : ExitStatus.MISTAKES;
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (ExecutionException | InterruptedException problem) {
      ended.completeExceptionally(problem);
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
    ServerInfo name = new ServerInfo("Edison Workbench", Version.number());
    return CompletableFuture.completedFuture(new InitializeResult(Documents.capabilities(), name));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return worker.answer(() -> null);
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public void setTrace(SetTraceParams level) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  /** A program is one text and the server has no settings, so the workspace is of no concern. */
  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams change) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {}
    };
  }
}
