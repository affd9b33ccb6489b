package edison.app.workbench.editor;

import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** What to look for. One matcher goes over the whole text, so that a pattern sees all of it. */
record Query(String text, boolean matchCase, boolean wholeWords, boolean regularExpression) {
  private static final String NAME_PART = "[\\p{L}\\p{M}\\p{N}_]";

  /** In a replacement: an escaped character, or a group by its number or its name. */
  private static final Pattern REFERENCE = Pattern.compile("\\\\(.)|\\$(\\d)|\\$\\{(\\w+)}");

  List<Span> matches(String subject) throws SearchFailure {
    return eachMatch(subject, Query::span);
  }

  List<TextEdit> replacements(String subject, String replacement) throws SearchFailure {
    try {
      return eachMatch(subject, match -> new TextEdit(span(match), expand(replacement, match)));
    } catch (IndexOutOfBoundsException | IllegalArgumentException noSuchGroup) {
      throw new SearchFailure("The replacement names a group that the pattern lacks");
    }
  }

  private <T> List<T> eachMatch(String subject, Function<Matcher, T> result) throws SearchFailure {
    Pattern pattern = pattern();
    return BoundedMatching.run(
        subject,
        BoundedMatching.PATIENCE,
        characters -> {
          List<T> results = new ArrayList<>();
          Matcher matcher = pattern.matcher(characters);
          while (matcher.find()) {
            if (!splitsCharacter(subject, matcher.start())) {
              results.add(result.apply(matcher));
            }
          }
          return results;
        });
  }

  private Pattern pattern() throws SearchFailure {
    int flags =
        Pattern.MULTILINE
            | Pattern.UNIX_LINES
            | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    try {
      Pattern plain = Pattern.compile(regularExpression ? text : Pattern.quote(text), flags);
      return wholeWords
          ? Pattern.compile("(?<!%s)(?:%s)(?!%s)".formatted(NAME_PART, plain, NAME_PART), flags)
          : plain;
    } catch (PatternSyntaxException e) {
      throw new SearchFailure(e.getDescription());
    }
  }

  private String expand(String replacement, Matcher match) {
    if (!regularExpression) {
      return replacement;
    }
    StringBuilder expanded = new StringBuilder();
    Matcher reference = REFERENCE.matcher(replacement);
    int copied = 0;
    while (reference.find()) {
      expanded.append(replacement, copied, reference.start());
      copied = reference.end();
      if (reference.group(1) != null) {
        expanded.append(reference.group(1).replace('n', '\n').replace('t', '\t'));
      } else {
        String name = reference.group(2) != null ? reference.group(2) : reference.group(3);
        String group =
            Character.isDigit(name.charAt(0))
                ? match.group(Integer.parseInt(name))
                : match.group(name);
        expanded.append(group == null ? "" : group);
      }
    }
    return expanded.append(replacement, copied, replacement.length()).toString();
  }

  // After an empty match the matcher goes on by one char, which may be half a character.
  private static boolean splitsCharacter(String subject, int index) {
    return index > 0
        && index < subject.length()
        && Character.isSurrogatePair(subject.charAt(index - 1), subject.charAt(index));
  }

  private static Span span(Matcher match) {
    return new Span(match.start(), match.end());
  }
}
