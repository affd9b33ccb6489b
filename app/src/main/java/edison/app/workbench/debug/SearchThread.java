package edison.app.workbench.debug;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.program.Executable;
import edison.app.session.report.SearchReport;
import edison.app.session.run.GivenInput;
import edison.app.session.search.Exploration;
import edison.app.workbench.look.Once;
import edison.panel.swing.OnEventThread;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Terminal;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import edison.vm.search.Verdict;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;

/** One search, on a thread of its own. What it reports comes on Swing's thread. */
final class SearchThread {
  private final Executable program;
  private final Checks checks;
  private final Limits limits;
  private final Supplier<Optional<String>> input;
  private final Runnable showProgress;
  private volatile int states;
  private volatile boolean cancelled;

  /** {@code input} is asked only if the program reads; no answer cancels the search. */
  SearchThread(
      Executable program,
      Checks checks,
      Limits limits,
      Supplier<Optional<String>> input,
      IntConsumer progress) {
    this.program = program;
    this.checks = checks;
    this.limits = limits;
    this.input = input;
    showProgress = OnEventThread.coalescing(() -> progress.accept(states));
  }

  /** {@code outcome} gets nothing if the search breaks off with an exception. */
  void start(Consumer<Optional<SearchReport>> outcome, Consumer<InvalidCodeException> refusal) {
    Thread thread = new Thread(() -> search(outcome, refusal), "search");
    thread.setDaemon(true);
    thread.start();
  }

  void cancel() {
    cancelled = true;
  }

  private void search(
      Consumer<Optional<SearchReport>> outcome, Consumer<InvalidCodeException> refusal) {
    Optional<SearchReport> report = Optional.empty();
    try {
      Verdict verdict =
          Exploration.of(program, new AskedInput(), checks, new Budget(limits, this::goesOn));
      // Cancelling the question leaves the program without input, and what follows proves nothing.
      report =
          Optional.of(
              Exploration.report(
                  program,
                  checks,
                  cancelled
                      ? new Verdict.Incomplete(verdict.states(), Verdict.Obstacle.CANCELLED)
                      : verdict));
    } catch (InvalidCodeException problem) {
      SwingUtilities.invokeLater(() -> refusal.accept(problem));
    } finally {
      Optional<SearchReport> result = report;
      SwingUtilities.invokeLater(() -> outcome.accept(result));
    }
  }

  private boolean goesOn(int seen) {
    states = seen;
    showProgress.run();
    return !cancelled;
  }

  private final class AskedInput implements Terminal {
    private final Supplier<Terminal> keys = Once.of(this::ask);

    @Override
    public boolean hasKey() {
      return keys.get().hasKey();
    }

    @Override
    public int takeKey() {
      return keys.get().takeKey();
    }

    @Override
    public boolean isExhausted() {
      return !hasKey();
    }

    @Override
    public void display(int character) {}

    private Terminal ask() {
      Optional<String> answer =
          CompletableFuture.supplyAsync(input, SwingUtilities::invokeLater).join();
      if (answer.isEmpty()) {
        cancel();
      }
      String lines =
          answer.orElse("").lines().map(line -> line + "\n").collect(Collectors.joining());
      return GivenInput.of(new String(lines.getBytes(UTF_8), ISO_8859_1));
    }
  }
}
