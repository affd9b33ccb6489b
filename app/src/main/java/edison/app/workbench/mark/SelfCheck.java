package edison.app.workbench.mark;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.mark.Assignment;
import edison.app.session.mark.CounterExample;
import edison.app.session.mark.Judgement;
import edison.app.session.mark.Marker;
import edison.app.session.mark.Rules;
import edison.app.session.mark.Submission;
import edison.app.session.mark.TestResult;
import edison.app.session.report.Refusal;
import edison.app.session.report.Words;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.run.Runs;
import edison.app.workbench.run.Stage;
import edison.compiler.registry.Languages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;

/** A student's own marking of an open text. It belongs to Swing's thread. */
public final class SelfCheck {
  private final Workspace workspace;
  private final Runs runs;
  private final DebugControl debugging;
  private final Stage stage;
  private final Prompts prompts;
  private final List<Runnable> listeners = new ArrayList<>();

  private Rules rules = Rules.USUAL;
  private Optional<Request> latest = Optional.empty();
  private Optional<Judgement> judgement = Optional.empty();

  /** A check, which its thread gives up once it is no longer wanted. */
  private static final class Request {
    final OpenText text;
    final String content;
    final Path folder;
    volatile boolean isWanted = true;

    Request(OpenText text, Path folder) {
      this.text = text;
      this.content = text.text();
      this.folder = folder;
    }
  }

  public SelfCheck(
      Workspace workspace, Runs runs, DebugControl debugging, Stage stage, Prompts prompts) {
    this.workspace = workspace;
    this.runs = runs;
    this.debugging = debugging;
    this.stage = stage;
    this.prompts = prompts;
    workspace.addListener(
        new Workspace.Listener() {
          @Override
          public void selected(OpenText text) {
            announce();
          }

          @Override
          public void changed(OpenText text) {
            announce();
          }

          @Override
          public void closed(OpenText text) {
            announce();
          }
        });
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public Rules rules() {
    return rules;
  }

  /** The latest check is made again under the new rules. */
  public void setRules(Rules next) {
    if (!next.equals(rules)) {
      rules = next;
      checkAgain();
    }
  }

  public boolean canCheck() {
    return workspace.current().isPresent();
  }

  public boolean canCheckAgain() {
    return latest.filter(request -> workspace.texts().contains(request.text)).isPresent();
  }

  public boolean isChecking() {
    return latest.filter(request -> request.isWanted).isPresent();
  }

  /** Those of the latest check, once that is over. */
  public List<TestResult> results() {
    return judgement.map(made -> made.result().tests()).orElse(List.of());
  }

  /** Where the latest check stands, in one line; empty before the first. */
  public Optional<String> summary() {
    return latest.map(this::summaryOf);
  }

  /** Asks for the folder of tests, and checks the current text. */
  public void check() {
    workspace
        .current()
        .ifPresent(
            text ->
                prompts
                    .chooseFolder("Choose the Folder of Tests")
                    .ifPresent(folder -> start(new Request(text, folder))));
  }

  /** Checks the same text, as it is now, against the same folder. */
  public void checkAgain() {
    if (canCheckAgain()) {
      start(new Request(latest.orElseThrow().text, latest.get().folder));
    }
  }

  public void cancel() {
    latest.ifPresent(request -> request.isWanted = false);
    announce();
  }

  public boolean hasCounterExample(TestResult test) {
    return counterExampleOf(test).isPresent();
  }

  /**
   * Opens a test's counter-example in the debugger. Where the program is not the text itself, as
   * with a harness or after an edit, that is opened as a text of its own.
   */
  public void debug(TestResult test) {
    counterExampleOf(test)
        .ifPresent(
            example -> {
              OpenText text = textOf(example);
              workspace.select(text);
              runs.withProgram(text, subject -> debugging.replay(subject, example.schedule()));
            });
  }

  private OpenText textOf(CounterExample example) {
    String program = example.program().text();
    String ending = example.language().endings().get(0);
    return Stream.concat(Stream.of(latest.orElseThrow().text), workspace.texts().stream())
        .filter(text -> workspace.texts().contains(text) && text.text().equals(program))
        .filter(text -> Languages.forFile(text.name()).equals(example.language()))
        .findFirst()
        .orElseGet(() -> workspace.create(ending, program));
  }

  private Optional<CounterExample> counterExampleOf(TestResult test) {
    return judgement.stream()
        .flatMap(made -> made.counterExamples().stream())
        .filter(example -> example.test().equals(test.name()))
        .findFirst();
  }

  private void start(Request request) {
    Assignment assignment;
    try {
      assignment = Assignment.read(request.folder);
    } catch (Refusal refusal) {
      prompts.error("Cannot Check", refusal.getMessage().replaceFirst("^edison: ", ""));
      return;
    }
    latest.ifPresent(earlier -> earlier.isWanted = false);
    latest = Optional.of(request);
    judgement = Optional.empty();
    Marker marker = new Marker(assignment, rules, () -> request.isWanted);
    Submission submission = Submission.of(request.text.name(), request.content.getBytes(UTF_8));
    Consumer<Judgement> hear = made -> SwingUtilities.invokeLater(() -> finish(request, made));
    Thread thread = new Thread(() -> marker.mark(List.of(submission), hear), "check");
    thread.setDaemon(true);
    thread.start();
    stage.tell(summaryOf(request));
    announce();
  }

  private void finish(Request request, Judgement made) {
    if (request.isWanted) {
      request.isWanted = false;
      judgement = Optional.of(made);
      stage.tell(summaryOf(request));
      announce();
    }
  }

  private String summaryOf(Request request) {
    String name = request.text.name();
    if (request.isWanted) {
      return "Checking " + name + "…";
    } else if (judgement.isEmpty()) {
      return "The check of " + name + " was stopped";
    }
    boolean isOutdated = !request.text.text().equals(request.content);
    return "%s passed %s of %s%s"
        .formatted(
            name,
            judgement.get().result().passed(),
            Words.count(results().size(), "test", "tests"),
            isOutdated ? ", and has changed since" : "");
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
