package edison.compiler.scan;

import edison.compiler.source.Blanks;
import edison.vm.symbols.Mark;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The comments of a text that hold nothing but a mark, such as {@code @idle}. */
public final class Marks {
  /** By the index of the token that they stand before. */
  private final Map<Integer, Set<Mark.Kind>> marks = new HashMap<>();

  /** The marks of the statement that starts at an index. */
  public Set<Mark.Kind> at(int start) {
    return marks.isEmpty() ? Set.of() : marks.getOrDefault(start, Set.of());
  }

  /** Looks at a comment, which has its delimiters. Other comments may stand behind a mark. */
  void note(String text, int start, int end) {
    Optional<Mark.Kind> kind = kindOf(text, start, end);
    if (kind.isPresent() || !at(start).isEmpty()) {
      Set<Mark.Kind> kinds = EnumSet.noneOf(Mark.Kind.class);
      kinds.addAll(at(start));
      kind.ifPresent(kinds::add);
      marks.put(behindBlanks(text, end), kinds);
    }
  }

  private static Optional<Mark.Kind> kindOf(String text, int start, int end) {
    boolean endsWithLine = text.startsWith("--", start);
    int first = behindBlanks(text, start + (endsWithLine ? 2 : 1));
    if (first >= end || text.charAt(first) != '@') {
      return Optional.empty();
    }
    // One behind a process on its line would seem to be about that process, not the next.
    if (endsWithLine && behindBlanks(text, text.lastIndexOf('\n', start) + 1) != start) {
      return Optional.empty();
    }
    return switch (text.substring(first, endsWithLine ? end : end - 1).strip()) {
      case "@idle" -> Optional.of(Mark.Kind.IDLE);
      case "@progress" -> Optional.of(Mark.Kind.ADVANCE);
      default -> Optional.empty();
    };
  }

  private static int behindBlanks(String text, int start) {
    int index = start;
    while (index < text.length()
        && (Character.isWhitespace(text.charAt(index)) || Blanks.isBlank(text.charAt(index)))) {
      index++;
    }
    return index;
  }
}
