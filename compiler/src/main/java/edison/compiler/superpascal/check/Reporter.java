package edison.compiler.superpascal.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.Wording;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Type;
import edison.compiler.scan.Name;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.syntax.ErrorClass;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Reports the checker's mistakes, but not those that merely follow from one of syntax. */
final class Reporter {
  private final SourceText source;
  private final Diagnostics diagnostics;
  private final Set<Integer> faultyLines = new HashSet<>();
  private final boolean isSilent;

  Reporter(SourceText source, Diagnostics diagnostics, boolean hasSoundDeclarations) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.isSilent = diagnostics.hasErrors() && !hasSoundDeclarations;
    for (Diagnostic earlier : diagnostics.inTextOrder()) {
      faultyLines.add(source.line(earlier.span().start()));
    }
  }

  void report(Diagnostic error) {
    if (!isSilent && !faultyLines.contains(source.line(error.span().start()))) {
      diagnostics.report(error);
    }
  }

  void report(ErrorClass mistake, Span span, String particulars) {
    report(mistake.at(span, particulars));
  }

  void limit(Span span, String particulars) {
    report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, span, particulars));
  }

  /** Says that a value is not of a wanted kind, unless its type is unknown. */
  void wrongType(Span span, String wanted, Type found) {
    if (found != Predefined.UNKNOWN) {
      report(ErrorClass.TYPE, span, "expected " + wanted + ", found " + found.name());
    }
  }

  /** Likewise, where just one type is wanted. */
  void wrongType(Span span, Type wanted, Type found) {
    if (found != Predefined.UNKNOWN) {
      Diagnostic error =
          ErrorClass.TYPE.at(
              span, "expected " + wanted.name() + ", found " + nameBeside(wanted, found));
      boolean isFraction = found == Predefined.REAL && wanted == Predefined.INTEGER;
      report(
          isFraction
              ? error.withHelp("use trunc or round; and '/' gives a real, 'div' an integer")
              : error);
    }
  }

  /** The name of a type, for a message that has just named one that may be spelled alike. */
  static String nameBeside(Type first, Type second) {
    boolean isNamesake = first != second && first.name().equals(second.name());
    return (isNamesake ? "another type named " : "") + second.name();
  }

  void wrongKind(Name name, Entity entity, String wanted) {
    if (!(entity instanceof Entity.Constant constant
        && constant.value().type() == Predefined.UNKNOWN)) {
      String kind = entity.kind().name().toLowerCase(Locale.ROOT);
      Diagnostic error =
          ErrorClass.IDENTIFIER_KIND.at(
              name.span(), name.quoted() + " is a " + kind + ", not " + wanted);
      report(
          entity.place().map(place -> error.withNote(place, "it is defined here")).orElse(error));
    }
  }

  void wrongCount(Name routine, String wanted, int found) {
    report(
        ErrorClass.SYNTAX,
        routine.span(),
        routine.quoted() + " takes " + wanted + ", not " + found);
  }

  static String arguments(int count) {
    return Wording.count(count, "argument");
  }

  /** Whether further messages are dropped, so that costly help for them is wasted. */
  boolean isFull() {
    return isSilent || diagnostics.isFull();
  }
}
