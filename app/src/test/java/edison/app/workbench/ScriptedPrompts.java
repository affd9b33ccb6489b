package edison.app.workbench;

import edison.app.workbench.look.Prompts;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Answers as a test has arranged, records what was said, and fails on a question unprepared for.
 */
public final class ScriptedPrompts implements Prompts {
  public final List<String> said = new CopyOnWriteArrayList<>();
  public final List<String> offeredLines = new CopyOnWriteArrayList<>();
  public final Deque<Reply> replies = new ArrayDeque<>();
  public final Deque<String> texts = new ArrayDeque<>();
  public final Deque<Path> files = new ArrayDeque<>();

  @Override
  public void error(String title, String message) {
    said.add(message);
  }

  @Override
  public void inform(String title, String message) {
    said.add(message);
  }

  @Override
  public Reply ask(String title, String question, String yes, String no) {
    said.add(question);
    return replies.remove();
  }

  @Override
  public boolean confirm(String title, String question, String yes) {
    return ask(title, question, yes, "") == Reply.YES;
  }

  @Override
  public Optional<String> askText(String title, String label, String initial) {
    return Optional.ofNullable(texts.poll());
  }

  @Override
  public Optional<String> askLines(String title, String label, String initial) {
    offeredLines.add(initial);
    return askText(title, label, initial);
  }

  @Override
  public List<Path> chooseFilesToOpen(String title) {
    return chooseFolder(title).stream().toList();
  }

  @Override
  public Optional<Path> chooseFileToSave(String title, String suggestedName) {
    return chooseFolder(title);
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    return Optional.ofNullable(files.poll());
  }
}
