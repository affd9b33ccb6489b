package edison.app.workbench.settings;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One remembered value: its key in the file, its value when the file has none, and its spelling.
 * {@code parser} throws {@link IllegalArgumentException} for a spelling that it does not know.
 */
public record Setting<T>(
    String key, T fallback, Function<String, T> parser, Function<T, String> printer) {

  public static Setting<String> text(String key) {
    return new Setting<>(key, "", Function.identity(), Function.identity());
  }

  public static Setting<Integer> number(String key, int fallback) {
    return new Setting<>(key, fallback, Integer::valueOf, String::valueOf);
  }

  public static Setting<Boolean> flag(String key, boolean fallback) {
    return new Setting<>(key, fallback, Setting::parseFlag, String::valueOf);
  }

  public static Setting<List<String>> lines(String key) {
    return new Setting<>(
        key, List.of(), text -> text.lines().toList(), lines -> String.join("\n", lines));
  }

  public static <E extends Enum<E>> Setting<E> choice(String key, E fallback) {
    return new Setting<>(
        key,
        fallback,
        text -> Enum.valueOf(fallback.getDeclaringClass(), text.toUpperCase(Locale.ROOT)),
        value -> value.name().toLowerCase(Locale.ROOT));
  }

  private static boolean parseFlag(String text) {
    return switch (text) {
      case "true" -> true;
      case "false" -> false;
      default -> throw new IllegalArgumentException(text);
    };
  }
}
