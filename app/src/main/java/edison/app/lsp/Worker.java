package edison.app.lsp;

import edison.app.io.Fault;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * The thread that compiles and answers, in the order of the messages, while another reads on. A
 * fault costs one answer and never the server.
 */
final class Worker {
  private final ExecutorService thread = singleThread("compiler");
  private final PrintStream log;

  Worker(PrintStream log) {
    this.log = log;
  }

  static ExecutorService singleThread(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** What a question throws to have its asker shown a reason. */
  static ResponseErrorException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }

  <T> CompletableFuture<T> answer(Supplier<T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    run(() -> settle(answer, question));
    return answer;
  }

  void run(Runnable work) {
    thread.execute(
        () -> {
          try {
            work.run();
          } catch (RuntimeException | VirtualMachineError | AssertionError fault) {
            log.println(Fault.refusalFor(fault).getMessage());
          }
        });
  }

  /** Waits for what has been asked so far. */
  void finish() {
    answer(() -> null).join();
  }

  private static <T> void settle(CompletableFuture<T> answer, Supplier<T> question) {
    try {
      if (!answer.isCancelled()) {
        answer.complete(question.get());
      }
    } catch (ResponseErrorException refused) {
      answer.completeExceptionally(refused);
    } catch (RuntimeException | VirtualMachineError | AssertionError fault) {
      answer.completeExceptionally(refusal(Fault.refusalFor(fault).getMessage()));
    }
  }
}
