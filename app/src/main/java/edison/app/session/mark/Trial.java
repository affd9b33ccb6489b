package edison.app.session.mark;

import edison.app.session.program.Executable;
import edison.app.session.program.StopResolver;
import edison.app.session.report.Origins;
import edison.app.session.report.Report;
import edison.app.session.report.TextRenderer;
import edison.app.session.report.Words;
import edison.app.session.run.GivenInput;
import edison.app.session.search.Exploration;
import edison.app.session.search.RandomRun;
import edison.vm.code.InvalidCodeException;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Sampler;
import edison.vm.search.Verdict;
import edison.vm.stepping.Schedule;
import java.util.Optional;

/** One test of one program: a search, and random runs where that is incomplete. */
final class Trial {
  private static final String MORE_EFFORT = "\nnote: --effort N multiplies the limits";

  private final Executable program;
  private final Origins origins;
  private final Assignment.Test test;
  private final Rules rules;
  private final Checks checks;
  private final Budget.Progress progress;

  /** What came of it, and the counter-example if there is one. */
  record Outcome(TestResult result, Optional<Schedule> schedule) {}

  Trial(Candidate candidate, Assignment.Test test, Rules rules, Budget.Progress progress) {
    this.program = candidate.program();
    this.origins = candidate.origins();
    this.test = test;
    this.rules = rules;
    this.checks = rules.checks(test);
    this.progress = progress;
  }

  Verdict search() throws InvalidCodeException {
    return Exploration.of(program, GivenInput.of(test.input()), checks, budget());
  }

  Outcome conclude(Verdict verdict) throws InvalidCodeException {
    if (verdict instanceof Verdict.Found found) {
      return fault(found);
    }
    return verdict instanceof Verdict.Safe safe
        ? withoutFault(safe)
        : sample((Verdict.Incomplete) verdict);
  }

  private Outcome withoutFault(Verdict.Safe safe) throws InvalidCodeException {
    if (safe.endless().isPresent() && !test.mayGoOnForEver()) {
      String message =
          program.file() + ": limit: a run does not end, whatever the schedule does next";
      return new Outcome(new TestResult(test.name(), Grade.LIMIT, message), safe.endless());
    } else if (safe.mostProcesses() < rules.processes()) {
      return outcome(
          Grade.SEQUENTIAL,
          "%s: sequential: it never has more than %s alive, and the assignment asks for %s"
              .formatted(
                  program.file(),
                  Words.count(safe.mostProcesses(), "process", "processes"),
                  rules.processes()));
    }
    return outcome(Grade.OK, text(safe).lines().findFirst().orElseThrow());
  }

  /**
   * Each run may take as many steps as the search, and no more are begun once all have had that.
   */
  private Outcome sample(Verdict.Incomplete search) throws InvalidCodeException {
    long steps = rules.limits().work();
    long taken = 0;
    int runs = 0;
    while (runs < Rules.SEEDS && taken < steps) {
      Sampler.Sample sample =
          RandomRun.of(program, GivenInput.of(test.input()), checks, budget(), ++runs);
      if (sample instanceof Sampler.Sample.Faulty faulty) {
        return fault(faulty.found());
      } else if (sample instanceof Sampler.Sample.Ended ended) {
        taken += ended.moves();
      } else if (test.mayGoOnForEver()) {
        break;
      } else {
        return outcome(
            Grade.LIMIT,
            "%s: limit: a run has not ended after %s steps%s"
                .formatted(program.file(), Words.number(steps), MORE_EFFORT));
      }
    }
    return outcome(
        Grade.INCOMPLETE,
        text(search).strip()
            + ", or in "
            + Words.count(runs, "random run", "random runs")
            + MORE_EFFORT);
  }

  private Outcome fault(Verdict.Found found) throws InvalidCodeException {
    Report.Fault fault = StopResolver.of(program).fault(found.end()).orElseThrow();
    String message =
        ReplayCost.isSmall(program, found.schedule())
            ? text(found)
            : TextRenderer.text(fault, origins);
    return new Outcome(
        new TestResult(test.name(), Grade.of(fault), message), Optional.of(found.schedule()));
  }

  private String text(Verdict verdict) throws InvalidCodeException {
    return TextRenderer.text(Exploration.report(program, checks, verdict), origins);
  }

  Outcome outcome(Grade grade, String message) {
    return new Outcome(new TestResult(test.name(), grade, message), Optional.empty());
  }

  private Budget budget() {
    return new Budget(rules.limits(), progress);
  }
}
