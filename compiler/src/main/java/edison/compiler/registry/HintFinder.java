package edison.compiler.registry;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for one of the {@link Hints} at each error, and puts its advice in place of the echoes. */
final class HintFinder {
  /** No habit is sought further from an error, so that long lines cost nothing. */
  private static final int MAX_DISTANCE = 200;

  /** So much comment and layout may lie between a habit and the error that it causes. */
  private static final int MAX_GAP = 2000;

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private static final Pattern SIMPLE_OPERAND =
      Pattern.compile("[\\w.]+(\\[[^\\]]*]|\\([^()]*\\))?");

  private record Finding(Hint hint, Span span, Diagnostic message) {}

  private final FrontEnd frontEnd;
  private final Compilation compilation;
  private final SourceText source;
  private final String skeleton;

  private HintFinder(FrontEnd frontEnd, Compilation compilation, String skeleton) {
    this.frontEnd = frontEnd;
    this.compilation = compilation;
    this.source = compilation.source();
    this.skeleton = skeleton;
  }

  static List<Diagnostic> explain(FrontEnd frontEnd, Compilation compilation, String skeleton) {
    return new HintFinder(frontEnd, compilation, skeleton).explain();
  }

  private List<Diagnostic> explain() {
    List<Diagnostic> explained = new ArrayList<>();
    Set<String> spoilers = new HashSet<>();
    int echoesEnd = -1;
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      if (diagnostic.span().start() <= echoesEnd) {
        continue;
      }
      Optional<Finding> found = diagnostic.isError() ? find(diagnostic) : Optional.empty();
      if (found.isEmpty()) {
        if (spoilers.isEmpty()) {
          explained.add(diagnostic);
        }
        continue;
      }
      Hint hint = found.get().hint();
      Diagnostic message = found.get().message();
      boolean isPhrase = hint.particulars().isPresent();
      // Once a compiler is lost, only a phrase of another kind is surely a mistake of its own.
      if (spoilers.isEmpty() || (isPhrase && !spoilers.contains(message.particulars()))) {
        explained.add(message);
      }
      if (hint.damage() == Hint.Damage.REST_OF_TEXT) {
        spoilers.add(message.particulars());
      }
      echoesEnd = isPhrase ? nextWord(found.get().span().end()) : echoesEnd;
    }
    return explained;
  }

  private Optional<Finding> find(Diagnostic error) {
    int at = error.span().start();
    Span line = source.lineSpan(source.line(at));
    int before = endOfPreviousWord(Math.max(line.start(), at - MAX_DISTANCE));
    int from = Math.max(source.lineSpan(source.line(before)).start(), before - MAX_DISTANCE);
    int to = Math.min(line.end(), at + MAX_DISTANCE);
    for (Hint hint : Hints.ALL) {
      if (!hint.advice().containsKey(frontEnd)) {
        continue;
      }
      Matcher match = hint.pattern().matcher(skeleton).region(from, to);
      match.useAnchoringBounds(false).useTransparentBounds(true);
      while (match.find()) {
        if (causes(hint, match, at)) {
          return Optional.of(finding(hint, match, error));
        }
      }
    }
    return Optional.empty();
  }

  /** A parser notices a phrase inside it, or else at the word that follows. */
  private boolean causes(Hint hint, Matcher match, int at) {
    boolean isNear =
        hint.particulars().isPresent()
            ? match.start() <= at && at <= nextWord(match.end())
            : match.start() == at;
    return isNear && !(hint.has("word") && compilation.names().declares(match.group("word")));
  }

  private Finding finding(Hint hint, Matcher match, Diagnostic error) {
    int start = hint.has("phrase") ? match.start("phrase") : match.start();
    Span span = new Span(start, match.end());
    Hint.Advice advice = hint.advice().get(frontEnd);
    Diagnostic message =
        hint.particulars()
            .map(words -> words.replace("%s", frontEnd.language().name()))
            .map(words -> Diagnostic.error(Mistake.INVALID_SYNTAX, span, words))
            .orElse(error)
            .withHelp(filledIn(advice.help(), match));
    Span mended = hint.has("mended") ? new Span(match.start("mended"), match.end("mended")) : span;

    List<TextEdit> fix =
        advice.replacement().stream()
            .map(text -> new TextEdit(mended, filledIn(text, match)))
            .toList();
    return new Finding(hint, span, message.withFix(fix));
  }

  private String filledIn(String template, Matcher match) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(group -> Matcher.quoteReplacement(textOf(match, group.group(1))));
  }

  /** An operand gets the parentheses that keep its meaning beside another operator. */
  private String textOf(Matcher match, String group) {
    String text =
        source.text(new Span(match.start(group), match.end(group))).replaceAll("[\\s\\p{C}]+", " ");
    return group.equals("operand") && !SIMPLE_OPERAND.matcher(text).matches()
        ? "(" + text + ")"
        : text;
  }

  private int nextWord(int from) {
    int index = from;
    while (index < skeleton.length() && !Character.isLetterOrDigit(skeleton.charAt(index))) {
      index++;
    }
    return index;
  }

  private int endOfPreviousWord(int from) {
    int index = from;
    while (index > Math.max(0, from - MAX_GAP)
        && !Character.isLetterOrDigit(skeleton.charAt(index - 1))) {
      index--;
    }
    return index;
  }
}
