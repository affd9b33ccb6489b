package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.flow.Flow;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.Span;
import java.util.Optional;

/**
 * Where the parts of the checker put what they find: mistakes, the meanings of names, and the uses
 * of variables.
 */
record Findings(Diagnostics diagnostics, NameIndex.Builder index, Flow flow) {
  void error(MistakeClass mistake, Span span, String particulars) {
    diagnostics.report(Diagnostic.error(mistake, span, particulars));
  }

  void error(MistakeClass mistake, Span span, String particulars, Optional<String> help) {
    diagnostics.report(Diagnostic.error(mistake, span, particulars).withHelp(help));
  }

  /** Reports a mistake, and gives the value that stands for its phrase. */
  Value faulty(MistakeClass mistake, Span span, String particulars) {
    error(mistake, span, particulars);
    return Predefined.FAULTY;
  }

  void requireType(Type wanted, Type found, Span span) {
    if (!Predefined.areCompatible(wanted, found)) {
      String other = wanted.name().equals(found.name()) ? "another definition of " : "";
      error(
          ErrorClass.OPERAND_TYPE,
          span,
          "expected " + wanted.name() + ", found " + other + found.name(),
          Hints.onMismatch(wanted, found));
    }
  }

  void requireOrdinal(Type found, Span span) {
    if (!(found instanceof OrdinalType)) {
      mismatch("a value of an enumeration type", found, span);
    }
  }

  /** Reports a type that does not fit, unless a mistake has made it unknown. */
  void mismatch(String wanted, Type found, Span span) {
    if (found != Predefined.UNKNOWN) {
      error(ErrorClass.OPERAND_TYPE, span, "expected " + wanted + ", found " + found.name());
    }
  }
}
