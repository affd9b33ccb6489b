package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.Wording;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Heading;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.syntax.Limits;
import edison.compiler.scan.Name;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Passes on the checker's messages, and words those that many rules share. */
final class Reporter {
  private final SourceText source;
  private final Diagnostics diagnostics;

  /** Where the tree is the parser's guess, and nothing more is said about it. */
  private final List<Span> guessed = new ArrayList<>();

  private final List<Span> syntaxErrors = new ArrayList<>();
  private final Set<Entity> blamed = new HashSet<>();

  Reporter(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    for (Diagnostic diagnostic : diagnostics.inTextOrder()) {
      if (diagnostic.mistake() != Mistake.NUMERAL_OUT_OF_RANGE) {
        guessed.add(around(diagnostic.span()));
        syntaxErrors.add(diagnostic.span());
      }
    }
  }

  /** The line of a syntax error, without the phrases that a semicolon had closed before it. */
  private Span around(Span error) {
    Span line = source.lineSpan(source.line(error.start()));
    int start = source.text().lastIndexOf(';', error.start() - 1);
    return new Span(Math.max(line.start(), start), Math.max(line.end(), error.end()));
  }

  void report(Diagnostic diagnostic) {
    if (isHeard(diagnostic.span())) {
      diagnostics.report(diagnostic);
    }
  }

  /** Whether a syntax error lies in a phrase or just behind it. */
  boolean isDamaged(Span phrase) {
    for (Span error : syntaxErrors) {
      if (phrase.touches(error.start()) || phrase.end() + 1 == error.start()) {
        return true;
      }
    }
    return false;
  }

  /** Reports a mistake in a declaration at the first of the uses that it spoils. */
  void reportOnce(Entity cause, Diagnostic diagnostic) {
    if (isHeard(diagnostic.span()) && blamed.add(cause)) {
      diagnostics.report(diagnostic);
    }
  }

  void error(Mistake mistake, Span span, String particulars) {
    report(Diagnostic.error(mistake, span, particulars));
  }

  /** Whether a message about a place would be shown, and so is worth a search for help. */
  boolean isHeard(Span span) {
    for (Span guess : guessed) {
      if (guess.touches(span.start()) || guess.touches(span.end())) {
        return false;
      }
    }
    return !diagnostics.isFull();
  }

  /** Reports a name of the wrong kind, where {@code wanted} is a phrase such as "a type". */
  void wrongKind(Name name, Entity entity, String wanted) {
    report(wrongKindError(name, entity, wanted));
  }

  static Diagnostic wrongKindError(Name name, Entity entity, String wanted) {
    String particulars = name.quoted() + " is " + entity.noun() + ", not " + wanted;
    return declaredAt(Diagnostic.error(Mistake.INVALID_TYPE, name.span(), particulars), entity);
  }

  /** Adds a note that shows an entity's declaration, if it has one. */
  static Diagnostic declaredAt(Diagnostic diagnostic, Entity entity) {
    return entity.place().isEmpty()
        ? diagnostic
        : diagnostic.withNote(entity.place().get(), quoted(entity) + " is declared here");
  }

  static String quoted(Entity entity) {
    return Wording.quoted(entity.name());
  }

  /** Reports that {@code role}, such as "an index of 'row'", is not of the wanted type. */
  void mismatch(Span span, String role, Type wanted, Type found) {
    report(explained(mismatchError(span, role, wanted, found), wanted, found));
  }

  /** The same where the value cannot be converted, as that of a var argument cannot. */
  void variableMismatch(Span span, String role, Type wanted, Type found) {
    Diagnostic error = mismatchError(span, role, wanted, found);
    boolean convertible = wanted instanceof Type.Elementary || found instanceof Type.Elementary;
    boolean namesakes = wanted.name().equalsIgnoreCase(found.name());
    report(convertible && !namesakes ? error : explained(error, wanted, found));
  }

  static Diagnostic mismatchError(Span span, String role, Type wanted, Type found) {
    String another = wanted.name().equalsIgnoreCase(found.name()) ? "another " : "";
    String particulars =
        role + " must be " + quoted(wanted) + ", but this is " + another + quoted(found);
    return Diagnostic.error(Mistake.INVALID_TYPE, span, particulars);
  }

  /** Headings that differ in types alone run as they did in 1982, so they only get a warning. */
  static Diagnostic headingsDiffer(
      Mistake mistake, Span span, String subject, Heading.Match match) {
    return match == Heading.Match.OTHER_TYPES
        ? Diagnostic.warning(mistake, span, subject + " have headings with different types")
        : Diagnostic.error(
            mistake,
            span,
            subject + " differ in the number, kinds or lengths of parameters or results");
  }

  void tooLarge(Span span, String subject, long words) {
    String particulars = subject + " " + words + " words, and the store has " + Limits.STORE_WORDS;
    error(Mistake.LIMIT_EXCEEDED, span, particulars);
  }

  String quoted(Span span) {
    return Wording.quoted(source.text(span).replaceAll("[\\s\\p{C}]+", " "));
  }

  /** Adds what tells two types apart, or how to get from one to the other. */
  Diagnostic explained(Diagnostic error, Type wanted, Type found) {
    if (wanted.name().equalsIgnoreCase(found.name())) {
      return withType(withType(error, wanted, "one"), found, "another")
          .withHelp("these are two types with one name; keep one declaration, and use it for both");
    } else if (wanted == Type.BOOL && found == Type.INT) {
      return error.withHelp("compare the number with something, as in x <> 0");
    } else if (wanted instanceof Type.Elementary && found instanceof Type.Elementary) {
      return error.withHelp(wanted.name() + "(...) converts an elementary value");
    } else if (found == Type.CHAR
        && wanted instanceof Type.ArrayOf array
        && array.element() == found) {
      return error.withHelp("a string needs a constructor: " + wanted.name() + "('...')");
    } else if (wanted.getClass() == found.getClass() && wanted.words() == found.words()) {
      return declaredAt(declaredAt(error, wanted), found)
          .withHelp("each declaration makes a type of its own, however alike two are");
    }
    return error;
  }

  private static Diagnostic withType(Diagnostic error, Type type, String which) {
    return type.place().isEmpty()
        ? error
        : error.withNote(type.place().get(), which + " " + quoted(type) + " is declared here");
  }
}
