package edison.app.workbench.run;

import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.workbench.document.Analyser;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.look.Prompts;
import edison.compiler.Language;
import edison.compiler.alva.Alva;
import edison.compiler.editing.Analysis;
import edison.disks.prefix.BindingException;
import edison.panel.machine.Processor;
import edison.panel.machine.TerminalMode;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import edison.vm.host.FileProblems;
import edison.vm.pdp11.Pdp11;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Turns texts, object files and the system diskette into jobs for the machine. */
public final class Runs {
  private final Operator operator;
  private final Analyser analyser;
  private final RunChoices choices;
  private final Stage stage;
  private final Prompts prompts;
  private final Reporter reporter;
  private Optional<TextRun> lastRun = Optional.empty();

  public Runs(
      Operator operator, Analyser analyser, RunChoices choices, Stage stage, Prompts prompts) {
    this.operator = operator;
    this.analyser = analyser;
    this.choices = choices;
    this.stage = stage;
    this.prompts = prompts;
    reporter = new Reporter(operator.machine().terminal(), stage);
    // The choice and the machine follow each other, so tool bar and panel name one processor.
    operator.onLoad(choices::setProcessor);
    choices.addListener(() -> operator.processor().ifPresent(loaded -> standBy()));
  }

  /** The run of a text that the machine is busy with, or was last. */
  public Optional<TextRun> lastRun() {
    return lastRun.filter(run -> operator.isDoing(run.job()));
  }

  /**
   * Wires the panel to a standing machine with the chosen processor, unless it has that already.
   */
  public void standBy() {
    Processor chosen = choices.processor();
    if (operator.processor().equals(Optional.of(chosen))) {
      return;
    }
    if (operator.mayPrepare()) {
      loadBlank(chosen);
    } else {
      operator.processor().ifPresent(choices::setProcessor);
    }
  }

  /** Runs a text as it stands in the editor, saved or not. */
  public void run(OpenText text) {
    whenCorrect(
        text,
        analysis -> {
          if (analysis.language().target() == Language.Target.MACHINE_CODE) {
            runMachineCode(text.name(), Alva.assemble(analysis.source()).image());
          } else {
            bind(text, analysis).ifPresent(this::start);
          }
        });
  }

  /** Hands over the compiled text if the register core can run it, and says why not otherwise. */
  public void withProgram(OpenText text, Consumer<Subject> use) {
    whenCorrect(
        text,
        analysis -> {
          if (analysis.language().target() == Language.Target.MACHINE_CODE) {
            prompts.inform(
                analysis.language().name(),
                "This text runs only on the PDP-11. Pause it, and step through it from the front panel.");
          } else {
            bind(text, analysis).ifPresent(use);
          }
        });
  }

  /** Hands over the analysis of a text without errors, or else shows the first of them. */
  public void whenCorrect(OpenText text, Consumer<Analysis> use) {
    analyser.whenCurrent(
        text,
        analysis -> {
          if (analysis.compilation().hasErrors()) {
            stage.showProblems();
            reporter.refuse(text, analysis.source(), analysis.compilation().diagnostics());
          } else {
            use.accept(analysis);
          }
        });
  }

  public void runObjectFile(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      runObjectCode(file.getFileName().toString(), in.readNBytes(ObjectCode.MAX_BYTES));
    } catch (IOException problem) {
      prompts.error("Cannot Run", file + ": " + FileProblems.cause(problem));
    }
  }

  public void runObjectCode(String name, byte[] bytes) {
    try {
      Executable program = Executable.of(name, ObjectCode.read(bytes));
      start(program, stop -> reporter.report(program, stop), job -> {});
    } catch (InvalidCodeException damage) {
      refuse(name, damage);
    }
  }

  /** Tells the user why a program cannot be loaded. */
  public void refuse(String name, InvalidCodeException problem) {
    stage.tell(name + " was not run");
    prompts.error("Cannot Run", name + ": " + problem.getMessage() + ".");
  }

  /** Starts the system that is in drive 0. */
  public void boot() {
    if (!operator.mayPrepare()) {
      return;
    }
    Peripherals peripherals = operator.prepare();
    Machine machine = choices.engine().boot(peripherals);
    operator.start(
        bare("the system", machine, choices.processor()), OptionalLong.empty(), peripherals);
  }

  /** Runs a PDP-11 that has been built since {@link Operator#prepare}. */
  public Job startOnPdp11(String title, Machine machine, Peripherals peripherals) {
    Job job = bare(title, machine, Processor.PDP11);
    operator.start(job, OptionalLong.empty(), peripherals);
    return job;
  }

  /** Gives the front panel a standing PDP-11 with an empty store, to toggle a program into. */
  public void loadBlankPdp11() {
    if (operator.mayPrepare()) {
      loadBlank(Processor.PDP11);
      stage.showLayout(Layout.MACHINE);
    }
  }

  private void loadBlank(Processor processor) {
    Peripherals peripherals = operator.prepare();
    if (processor == Processor.PDP11) {
      operator.load(bare("the PDP-11", new Pdp11(peripherals), processor), peripherals);
      stage.tell("The PDP-11 stands ready, with an empty store");
    } else {
      operator.load(bare("the system", Engine.CORE.boot(peripherals), processor), peripherals);
      stage.tell("The register core stands ready; Boot starts the system");
    }
  }

  private Optional<Subject> bind(OpenText text, Analysis analysis) {
    try {
      return Optional.of(new Subject(text, analysis, Executable.of(analysis.compilation())));
    } catch (BindingException mistake) {
      operator.machine().terminal().note(mistake.getMessage());
      stage.showTerminal();
      reporter.refuse(text, analysis.source(), mistake.diagnostics());
      return Optional.empty();
    }
  }

  private void start(Subject subject) {
    start(
        subject.program(),
        stop -> {
          if (!(stop instanceof Stop.Ended)) {
            lastRun = lastRun.map(TextRun::failed);
          }
          reporter.report(subject, stop);
        },
        job -> lastRun = Optional.of(new TextRun(subject, choices.seed(), job, false)));
  }

  private void start(Executable program, Consumer<Stop> onStop, Consumer<Job> onStart) {
    if (!operator.mayPrepare()) {
      return;
    }
    Peripherals peripherals = operator.prepare();
    try {
      Machine machine = choices.engine().load(program, choices.scheduling(), peripherals);
      Job job =
          new Job(
              program.file(),
              machine,
              choices.processor(),
              Job.modeFor(program),
              onStop.andThen(stop -> reporter.noteLeftWaiting(program, stop, machine)));
      onStart.accept(job);
      operator.start(job, choices.seed(), peripherals);
    } catch (InvalidCodeException problem) {
      refuse(program.file(), problem);
    }
  }

  private void runMachineCode(String name, byte[] image) {
    if (!operator.mayPrepare()) {
      return;
    }
    Peripherals peripherals = operator.prepare();
    Pdp11 machine = new Pdp11(peripherals);
    ShortBuffer words = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    for (int address = 0; words.hasRemaining() && address < IoPage.START; address += 2) {
      machine.deposit(address, Short.toUnsignedInt(words.get()));
    }
    startOnPdp11(name, machine, peripherals);
  }

  private Job bare(String title, Machine machine, Processor processor) {
    return new Job(
        title, machine, processor, TerminalMode.VT52, stop -> reporter.report(title, stop));
  }
}
