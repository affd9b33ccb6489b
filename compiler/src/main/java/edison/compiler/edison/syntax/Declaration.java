package edison.compiler.edison.syntax;

import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** A declaration as written. */
public sealed interface Declaration {
  /** One constant of a {@code const} list. */
  record Constant(Name name, Expression value, Span span) implements Declaration {}

  /** {@code enum T(a, b)}. */
  record EnumType(Name name, List<Name> symbols, Span span) implements Declaration {}

  /** {@code record T(a, b: U)}. */
  record RecordType(Name name, List<Group> fields, Span span) implements Declaration {}

  /** {@code array T[lower:upper](U)}. */
  record ArrayType(Name name, Expression lower, Expression upper, Name element, Span span)
      implements Declaration {}

  /** {@code set T(U)}. */
  record SetType(Name name, Name member, Span span) implements Declaration {}

  /** One group of a {@code var} list. */
  record Variables(Group group) implements Declaration {}

  /** A complete procedure, which may be the {@code post} half of a split one. */
  record Complete(boolean post, Heading heading, Block body, Span span) implements Declaration {}

  /** The {@code pre} half of a split procedure. */
  record Predeclaration(Heading heading) implements Declaration {}

  /** {@code lib proc p [key]}. */
  record Library(Heading heading, Expression key, Span span) implements Declaration {}

  /** A module, whose word symbol stands at {@code keyword}. */
  record ModuleBlock(Span keyword, Block body, Span span) implements Declaration {}

  /** What one {@code *} exports. */
  record Exported(List<Declaration> declarations) implements Declaration {}

  /**
   * Declarations and a statement part.
   *
   * @param end its last symbol
   * @param reach where its names cease to be known, which is further on if its end is missing
   */
  record Block(List<Declaration> declarations, List<Statement> statements, Span end, int reach) {}

  /** One entry of a parameter list. */
  sealed interface Parameters {}

  /** {@code a, b: T}; only parameters can be {@code byReference}. */
  record Group(boolean byReference, List<Name> names, Name type) implements Parameters {}

  /** {@code proc p(parameters): result}. */
  record Heading(Name name, List<Parameters> parameters, Optional<Name> result, Span span)
      implements Parameters {}
}
