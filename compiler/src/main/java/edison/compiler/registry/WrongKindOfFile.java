package edison.compiler.registry;

import edison.compiler.Language;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises a file that failed to compile because it is not what its ending says. */
final class WrongKindOfFile {
  /** The start of a file tells its kind, and the search must not grow with its length. */
  private static final int SAMPLE_LENGTH = 1 << 16;

  /** What gives a kind of file away, and the words for it. */
  private record Sign(Pattern pattern, String name) {
    Sign(String regex, String name) {
      this(Pattern.compile(regex, Pattern.MULTILINE), name);
    }

    Optional<Span> in(String text) {
      Matcher matcher = pattern.matcher(text).useAnchoringBounds(false);
      matcher.region(0, Math.min(text.length(), SAMPLE_LENGTH));
      if (!matcher.find()) {
        return Optional.empty();
      }
      int margin = matcher.group().length() - matcher.group().stripLeading().length();
      return Optional.of(new Span(matcher.start() + margin, matcher.end()));
    }
  }

  private static final List<Sign> DOCUMENTS =
      List.of(
          new Sign("\\A\\s*+\\{\\\\rtf", "rich text (RTF)"),
          new Sign("\\A%PDF-", "a PDF document"),
          new Sign("\\APK\\x03\\x04", "a ZIP archive or a word processor's document"),
          new Sign("(?i)\\A\\s*+<(?:!doctype|html|\\?xml)", "a web page or an XML document"));

  private static final Sign FENCE = new Sign("^ *+(?:```|~~~)", "Markdown");

  private static final Sign COLOUR = new Sign("\\e\\[[\\d;]*+m", "the colour codes of a terminal");

  private static final List<Sign> OTHER_LANGUAGES =
      List.of(
          new Sign("^ *+#include *+<|^(?:int|void) ++main *+\\(", "C"),
          new Sign("^ *+(?:public ++(?:final ++)?class |import java|public static void )", "Java"),
          new Sign("^package ++\\w++ *+$|^func ++main *+\\(", "Go"),
          new Sign("^def ++\\w++\\(.*\\): *+$|^(?:from [\\w.]++ )?import [\\w.]++ *+$", "Python"));

  /** A type of occam 2, which may be an array or a channel. */
  private static final String TYPE =
      "(?:\\[[^\\]\\n]{0,80}+\\] *+){0,8}+(?:CHAN ++(?:OF ++)?)?"
          + "(?:BOOL|BYTE|INT(?:16|32|64)?|REAL(?:32|64)|TIMER)";

  private static final String NAME = "[A-Za-z][\\w.]*+";

  /** None of these can stand in the occam of 1983, whatever its names are. */
  private static final List<Sign> LATER_OCCAM =
      List.of(
          new Sign(
              "^ *+# *+(?:INCLUDE|USE|IMPORT|PRAGMA|OPTION|COMMENT|IF|DEFINE|UNDEF|RELAX|SC)\\b"
                  + "|^ *+#(?:include|use) *+\"",
              "directives"),
          new Sign("^ *+(?:\\{\\{\\{|\\.\\.\\.  )", "folds"),
          new Sign("^ *+PROTOCOL ++" + NAME, "protocols"),
          new Sign("^ *+(?:DATA|CHAN|RECURSIVE CHAN|REC CHAN) ++TYPE ++" + NAME, "named types"),
          new Sign("\\bFUNCTION ++" + NAME + " *+\\(|^ *+VALOF *+$", "functions"),
          new Sign(
              "(?:^|[(,]) *+(?:VAL|INITIAL|RESULT|MOBILE|SHARED) ++[\\[A-Za-z]"
                  + "|(?:^|[(,]) *+"
                  + TYPE
                  + " ++"
                  + NAME
                  + " *+(?:[,:)?!]|IS\\b|RETYPES\\b)"
                  + "|\\bCHAN ++(?:OF ++[\\[A-Za-z]|"
                  + NAME
                  + " ++"
                  + NAME
                  + " *+[?!]|[A-Z][A-Z\\d.]++ ++[a-z])"
                  + "|^ *+(?:\\[[^\\]\\n]{0,80}+\\]){1,8}+ *+[A-Z][\\w.]*+ ++"
                  + NAME
                  + "|^ *+(?i:"
                  + TYPE
                  + ") ++[A-Za-z][\\w., ]*+: *+$",
              "types"),
          new Sign("^ *+" + NAME + " ++IS\\b", "abbreviations"),
          new Sign(
              "^ *+PROC ++" + NAME + " *+\\( *+\\) *+(?:--.*+)?$", "empty lists of parameters"),
          new Sign("^ *+(?:INLINE|RECURSIVE|REC) ++PROC\\b", "kinds of PROC"),
          new Sign(
              "^ *+PROC ++"
                  + NAME
                  + " *+\\([^()=]{0,2000}+\\) *+(?:--.*+)?$(?=(?s:.{0,4000}?)^ *+: *+$)",
              "PROC headings without '='"));

  private static final String PROC = "[ *]*+(?:pre |post |lib )?proc ++";

  private static final Sign EDISON =
      new Sign(
          "(?i)^" + PROC + "\\w++(?=(?s:(?!\\n" + PROC + "|\\bbegin\\b).)*+begin)",
          "is a procedure: proc main begin ... end");
  private static final Sign CONCURRENT_PASCAL =
      new Sign(
          "(?i)= *+\\n? *+(?:monitor|process|class)\\b\\s*+(?:\\(|;?\\s*+(?:const|type|var|procedure|function|begin)\\b)",
          "has no heading: its declarations come first, then begin ... end.");
  private static final Sign SUPERPASCAL =
      new Sign("(?i)^ *+program ++\\w++ *+[;(]", "has a heading: program p; begin ... end.");
  private static final Sign OCCAM =
      new Sign(
          "^ *+(?:(?:PRI )?(?:SEQ|PAR|ALT) *+(?:$|--|\\S++ *+= *+\\[)|screen *+!|keyboard *+\\?)",
          "is one process, such as a SEQ with its components indented below it");

  private WrongKindOfFile() {}

  /** The one message that takes the place of all the compiler's, if the file is of another kind. */
  static Optional<Diagnostic> diagnose(FrontEnd own, SourceText source, String skeleton) {
    for (Sign document : DOCUMENTS) {
      Optional<Span> place = document.in(source.text());
      if (place.isPresent()) {
        return error(
            place.get(),
            "this file is " + document.name() + ", not a program text",
            "save the program as plain text, or paste it into an editor for programs");
      }
    }
    Optional<Span> fence = FENCE.in(skeleton);
    if (fence.isPresent()) {
      return error(
          fence.get(),
          "this line is a code fence of " + FENCE.name(),
          "keep only the program: delete both fences and all that stands outside them");
    }
    Optional<Span> colour = COLOUR.in(skeleton);
    if (colour.isPresent()) {
      return error(
          colour.get(),
          "this file holds " + COLOUR.name(),
          "save the program as plain text, without colours");
    }
    boolean looksRight = signOf(own).in(skeleton).isPresent();
    Optional<Diagnostic> found = looksRight ? Optional.empty() : otherLanguage(own, skeleton);
    if (found.isEmpty() && (own == FrontEnd.OCCAM || !looksRight)) {
      found = laterOccam(own, source, skeleton);
    }
    return found.isPresent() || looksRight ? found : sibling(own, source);
  }

  private static Optional<Diagnostic> otherLanguage(FrontEnd own, String skeleton) {
    for (Sign language : OTHER_LANGUAGES) {
      Optional<Span> place = language.in(skeleton);
      if (place.isPresent()) {
        return error(place.get(), looksLike(language.name(), own), shapeOf(own));
      }
    }
    return Optional.empty();
  }

  /** Points at the first thing in the text that came after 1983. */
  private static Optional<Diagnostic> laterOccam(FrontEnd own, SourceText source, String skeleton) {
    String code =
        own == FrontEnd.OCCAM
            ? skeleton
            : Skeleton.of(source.text(), FrontEnd.OCCAM.language().syntax());
    if (own != FrontEnd.OCCAM && OCCAM.in(code).isEmpty() && !code.contains("PROC ")) {
      return Optional.empty();
    }
    Optional<Diagnostic> first = Optional.empty();
    for (Sign feature : LATER_OCCAM) {
      Optional<Span> place = feature.in(code);
      if (place.isPresent()
          && (first.isEmpty() || place.get().start() < first.get().span().start())) {
        first =
            error(
                place.get(),
                "this is occam 2 or later; the occam of 1983 has no " + feature.name(),
                "declare with VAR x :, CHAN c : and DEF n = 5 :, all without types; write"
                    + " PROC p (VALUE a, CHAN c) = and SEQ i = [0 FOR n]; and keep the whole"
                    + " program in one .occ file, with its main process last");
      }
    }
    return first;
  }

  private static Optional<Diagnostic> sibling(FrontEnd own, SourceText source) {
    boolean isShort = source.text().length() <= SAMPLE_LENGTH;
    for (FrontEnd other : FrontEnd.values()) {
      Language language = other.language();
      if (other == own) {
        continue;
      }
      Optional<Span> place = signOf(other).in(Skeleton.of(source.text(), language.syntax()));
      if (place.isPresent() || (isShort && !language.compile(source).hasErrors())) {
        return error(
            place.orElse(new Span(0, 0)),
            looksLike(language.name(), own),
            "if it is, give the file the ending "
                + language.endings().get(0)
                + "; "
                + shapeOf(own));
      }
    }
    return Optional.empty();
  }

  private static Sign signOf(FrontEnd frontEnd) {
    return switch (frontEnd) {
      case EDISON -> EDISON;
      case CONCURRENT_PASCAL -> CONCURRENT_PASCAL;
      case SUPERPASCAL -> SUPERPASCAL;
      case OCCAM -> OCCAM;
    };
  }

  private static String looksLike(String language, FrontEnd own) {
    return "this text looks like %s, but the file's name makes it %s"
        .formatted(language, own.language().name());
  }

  private static String shapeOf(FrontEnd own) {
    return "a program in " + own.language().name() + " " + signOf(own).name();
  }

  private static Optional<Diagnostic> error(Span place, String particulars, String help) {
    return Optional.of(Diagnostic.error(Mistake.INVALID_SYNTAX, place, particulars).withHelp(help));
  }
}
