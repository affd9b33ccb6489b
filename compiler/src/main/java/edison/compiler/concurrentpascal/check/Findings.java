package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Ordinal;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.flow.Flow;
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
    return Value.FAULTY;
  }

  void requireType(Type wanted, Type found, Span span) {
    if (!wanted.isCompatibleWith(found)) {
      mismatch(wanted.name(), found, span);
    }
  }

  void requireOrdinal(Type found, Span span) {
    if (!(found instanceof Ordinal)) {
      mismatch("a value of an enumeration type", found, span);
    }
  }

  /** Reports a type that does not fit, unless a mistake has made it unknown. */
  void mismatch(String wanted, Type found, Span span) {
    if (found != Type.Basic.UNKNOWN) {
      String other = wanted.equals(found.name()) ? "another definition of " : "";
      error(
          Breach.OPERAND_TYPE,
          span,
          "expected " + wanted + ", found " + other + found.name(),
          Advice.onMismatch(wanted, found));
    }
  }
}
