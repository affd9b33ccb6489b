package edison.app.session.search;

import edison.app.session.program.Executable;
import edison.app.session.run.Services;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.device.Terminal;
import edison.vm.search.Budget;
import edison.vm.search.Checks;
import edison.vm.search.Sampler;
import edison.vm.search.Verdict;
import edison.vm.stepping.Stepper;

/** One run in a random order, on the same machine as an {@link Exploration} has. */
public final class RandomRun {
  private RandomRun() {}

  public static Sampler.Sample of(
      Executable program, Terminal input, Checks checks, Budget budget, long seed)
      throws InvalidCodeException {
    Peripherals peripherals = new Peripherals(input, Printer.NONE);
    Services services = new Services(program, peripherals);
    Stepper stepper =
        Stepper.load(services.launch(), program.sourceMap(), checks.grain(), peripherals);
    Sampler.Sample sample = new Sampler(stepper, checks, budget, seed).run();
    if (sample instanceof Sampler.Sample.Faulty faulty) {
      Stop end = services.explain(faulty.found().end(), stepper.machine());
      return new Sampler.Sample.Faulty(new Verdict.Found(0, end, faulty.found().schedule()));
    }
    return sample;
  }
}
