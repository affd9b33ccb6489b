package edison.compiler.concurrentpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** What introduces names in a block. */
public sealed interface Definition {
  /** A constant definition. */
  record OfConstant(Name name, Expression value) implements Definition {}

  /** A type definition. */
  record OfType(Name name, TypeForm type) implements Definition {}

  /** Variables, or variable entries. */
  record OfVariables(boolean entry, TypeForm.Group group) implements Definition {}

  /** A procedure, or a function if it has a result. */
  record OfRoutine(
      boolean entry,
      Name name,
      List<Formals> parameters,
      Optional<Name> result,
      Block block,
      Span span)
      implements Definition {}

  /** A sequential program, with the entries that it may call. */
  record OfProgram(Name name, List<Formals> parameters, List<Name> entries, Span span)
      implements Definition {}
}
