package edison.app.workbench.analysis;

import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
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

  public Optional<Analysis> current(OpenText text) {
    return Optional.ofNullable(latest.get(text)).filter(analysis -> analysis.describes(text));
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
            Analysis analysis = Analysis.of(name, content);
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
    if (analysis.describes(text)) {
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
