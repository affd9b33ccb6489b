package edison.app.workbench.document;

import edison.compiler.editing.Analysis;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/**
 * Compiles the open texts in the background whenever typing pauses. It is used, and answers, on
 * Swing's thread, and never hands out the analysis of a text that has changed since.
 */
public final class Analyser implements Workspace.Listener, AutoCloseable {
  private static final int PAUSE_MILLIS = 250;

  private final Workspace workspace;
  private final ExecutorService compiler = Executors.newSingleThreadExecutor(Analyser::daemon);
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> analyseChangedTexts());
  private final Map<OpenText, Analysis> latest = new HashMap<>();
  private final Set<OpenText> underWay = new HashSet<>();
  private final Map<OpenText, List<Consumer<Analysis>>> waiting = new HashMap<>();
  private final List<BiConsumer<OpenText, Analysis>> listeners = new ArrayList<>();

  public Analyser(Workspace workspace) {
    this.workspace = workspace;
    pause.setRepeats(false);
    workspace.addListener(this);
  }

  public void addListener(BiConsumer<OpenText, Analysis> listener) {
    listeners.add(listener);
  }

  /**
   * Tells a view the analysis of the current text, as both of them change. It hears of none while
   * no text is open, or until a text has first been compiled.
   */
  public void follow(Consumer<Optional<Analysis>> view) {
    Runnable refresh = () -> view.accept(workspace.current().flatMap(this::current));
    addListener(
        (text, analysis) -> {
          if (workspace.current().equals(Optional.of(text))) {
            view.accept(Optional.of(analysis));
          }
        });
    workspace.addListener(
        new Workspace.Listener() {
          private Optional<OpenText> followed = Optional.empty();

          @Override
          public void selected(OpenText text) {
            if (!followed.equals(workspace.current())) {
              followed = workspace.current();
              refresh.run();
            }
          }

          @Override
          public void closed(OpenText text) {
            selected(text);
          }
        });
    refresh.run();
  }

  private Optional<Analysis> current(OpenText text) {
    return Optional.ofNullable(latest.get(text))
        .filter(analysis -> analysis.describes(text.name(), text.text()));
  }

  /** Hands over the analysis of the text: at once if it is there, or else when it is. */
  public void whenCurrent(OpenText text, Consumer<Analysis> use) {
    Optional<Analysis> analysis = current(text);
    if (analysis.isPresent()) {
      use.accept(analysis.get());
    } else {
      waiting.computeIfAbsent(text, unused -> new ArrayList<>()).add(use);
      analyse(text);
    }
  }

  @Override
  public void opened(OpenText text) {
    pause.restart();
  }

  @Override
  public void changed(OpenText text) {
    pause.restart();
  }

  @Override
  public void closed(OpenText text) {
    latest.remove(text);
    waiting.remove(text);
  }

  @Override
  public void close() {
    pause.stop();
    compiler.shutdown();
  }

  private void analyseChangedTexts() {
    workspace.texts().stream().filter(text -> current(text).isEmpty()).forEach(this::analyse);
  }

  private void analyse(OpenText text) {
    if (compiler.isShutdown() || !underWay.add(text)) {
      return;
    }
    String name = text.name();
    String content = text.text();
    compiler.execute(
        () -> {
          try {
            Analysis analysis = new Analysis(Languages.forFile(name), SourceText.of(name, content));
            SwingUtilities.invokeLater(() -> arrived(text, analysis));
          } catch (RuntimeException | StackOverflowError fault) {
            SwingUtilities.invokeLater(() -> giveUp(text));
            throw fault;
          }
        });
  }

  private void arrived(OpenText text, Analysis analysis) {
    underWay.remove(text);
    if (!workspace.texts().contains(text)) {
      return;
    }
    if (analysis.describes(text.name(), text.text())) {
      latest.put(text, analysis);
      listeners.forEach(listener -> listener.accept(text, analysis));
      Optional.ofNullable(waiting.remove(text))
          .ifPresent(users -> users.forEach(use -> use.accept(analysis)));
    } else if (waiting.containsKey(text) || !pause.isRunning()) {
      analyse(text);
    }
  }

  private void giveUp(OpenText text) {
    underWay.remove(text);
    waiting.remove(text);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "compiler");
    thread.setDaemon(true);
    return thread;
  }
}
