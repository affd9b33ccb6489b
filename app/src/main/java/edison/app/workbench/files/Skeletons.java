package edison.app.workbench.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.compiler.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** What a new text starts from: a program that runs, and can write a text and a number. */
public final class Skeletons {
  private Skeletons() {}

  /** The index in a skeleton of the part that is there to be replaced. */
  public static int bodyOf(String skeleton) {
    return skeleton.indexOf("The answer");
  }

  public static String of(Language language) {
    String name = "skeleton" + language.endings().get(0);
    try (InputStream in = Objects.requireNonNull(Skeletons.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
