package edison.app.session.mark;

import edison.app.session.report.Refusal;
import edison.vm.code.InvalidCodeException;
import edison.vm.search.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Marks submissions on all the host's processors, or on as many as its memory can feed. Whatever
 * one of them does to the product costs no other its mark.
 */
public final class Marker {
  /** A search's tables double as they grow, and its machine and counter-example come on top. */
  private static final int HEAP_PER_SEARCH_BYTE = 3;

  private final Assignment assignment;
  private final Rules rules;
  private final BooleanSupplier goesOn;
  private final int workers;

  /** A piece of work takes one place, or all of them to be alone. */
  private final Semaphore places;

  private volatile boolean isAbandoned;

  private interface Work<T> {
    T perform() throws InvalidCodeException;
  }

  /** {@code goesOn} is asked on any thread; once it says no, the results mean nothing. */
  public Marker(Assignment assignment, Rules rules, BooleanSupplier goesOn) {
    this.assignment = assignment;
    this.rules = rules;
    this.goesOn = goesOn;
    Runtime host = Runtime.getRuntime();
    long fed = host.maxMemory() / (HEAP_PER_SEARCH_BYTE * rules.limits().bytes());
    workers = (int) Math.max(1, Math.min(host.availableProcessors(), fed));
    places = new Semaphore(workers, true);
  }

  /**
   * Gives the results in the order of the submissions. The listener hears each judgement as it is
   * made, on any thread but one at a time, and may end the marking with a {@link Refusal}.
   */
  public List<Result> mark(List<Submission> submissions, Consumer<Judgement> listener) {
    ForkJoinPool pool = new ForkJoinPool(workers);
    try {
      List<CompletableFuture<Result>> results =
          submissions.stream()
              .map(one -> CompletableFuture.supplyAsync(() -> tell(judge(one), listener), pool))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException broken) {
      isAbandoned = true;
      throw broken.getCause() instanceof Refusal refusal ? refusal : broken;
    } finally {
      pool.shutdownNow();
    }
  }

  private synchronized Result tell(Judgement judgement, Consumer<Judgement> listener) {
    if (!isAbandoned) {
      listener.accept(judgement);
    }
    return judgement.result();
  }

  private Judgement judge(Submission submission) {
    Candidate candidate;
    try {
      candidate = withRoom(() -> Candidate.of(submission, assignment), never -> false);
    } catch (Refusal refusal) {
      return forEveryTest(submission, Grade.MISTAKES, refusal.getMessage());
    } catch (InvalidCodeException | RuntimeException | Error fault) {
      return forEveryTest(submission, Grade.INCOMPLETE, excuse(submission.file(), fault));
    }
    // Idle workers take over some of the tests, as when a student marks a single file.
    List<Trial.Outcome> outcomes =
        assignment.tests().parallelStream().map(test -> hold(candidate, test)).toList();
    List<CounterExample> counterExamples = new ArrayList<>();
    for (Trial.Outcome outcome : outcomes) {
      outcome
          .schedule()
          .map(
              way ->
                  new CounterExample(
                      outcome.result().name(), candidate.language(), candidate.program(), way))
          .ifPresent(counterExamples::add);
    }
    List<TestResult> results = outcomes.stream().map(Trial.Outcome::result).toList();
    return new Judgement(new Result(submission.file(), results), counterExamples);
  }

  private Trial.Outcome hold(Candidate candidate, Assignment.Test test) {
    Trial trial =
        new Trial(candidate, test, rules, states -> !isAbandoned && goesOn.getAsBoolean());
    String file = candidate.program().file();
    try {
      Verdict verdict = withRoom(trial::search, Marker::lackedMemory);
      return withRoom(() -> trial.conclude(verdict), never -> false);
    } catch (InvalidCodeException problem) {
      return trial.outcome(Grade.MISTAKES, file + ": " + problem.getMessage());
    } catch (RuntimeException | Error fault) {
      return trial.outcome(Grade.INCOMPLETE, excuse(file, fault));
    }
  }

  private static boolean lackedMemory(Verdict verdict) {
    return verdict instanceof Verdict.Incomplete incomplete
        && incomplete.obstacle() == Verdict.Obstacle.MEMORY;
  }

  /** Work that lacks memory is done again alone, since a neighbour may have taken it. */
  private <T> T withRoom(Work<T> work, Predicate<T> lackedMemory) throws InvalidCodeException {
    try {
      T result = inPlaces(1, work);
      return workers > 1 && lackedMemory.test(result) ? inPlaces(workers, work) : result;
    } catch (OutOfMemoryError full) {
      return inPlaces(workers, work);
    }
  }

  private <T> T inPlaces(int count, Work<T> work) throws InvalidCodeException {
    places.acquireUninterruptibly(count);
    try {
      return work.perform();
    } finally {
      places.release(count);
    }
  }

  private Judgement forEveryTest(Submission submission, Grade grade, String message) {
    List<TestResult> results =
        assignment.tests().stream()
            .map(test -> new TestResult(test.name(), grade, message))
            .toList();
    return new Judgement(new Result(submission.file(), results), List.of());
  }

  private static String excuse(String file, Throwable fault) {
    return Plain.name(file)
        + ": incomplete: "
        + (fault instanceof OutOfMemoryError
            ? "Java ran out of memory; -Xmx in JAVA_TOOL_OPTIONS gives it more"
            : "a fault of Edison Workbench, not of this program; please report " + fault);
  }
}
