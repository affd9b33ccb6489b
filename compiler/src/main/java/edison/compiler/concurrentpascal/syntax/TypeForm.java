package edison.compiler.concurrentpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.List;

/** A type as it is written. */
public sealed interface TypeForm {
  Span span();

  /** The name of a type. */
  record Named(Name name) implements TypeForm {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A list of new constants. */
  record Enumeration(List<Name> constants, Span span) implements TypeForm {}

  /** {@code lower..upper} */
  record Subrange(Expression lower, Expression upper, Span span) implements TypeForm {}

  /** SET OF. */
  record SetOf(TypeForm member, Span span) implements TypeForm {}

  /** ARRAY with one index type; each further one makes an array inside. */
  record ArrayOf(TypeForm index, TypeForm element, Span span) implements TypeForm {}

  /** RECORD. */
  record RecordOf(List<Group> fields, Span span) implements TypeForm {}

  /** Fields or variables of one type. */
  record Group(List<Name> names, TypeForm type) {}

  /** CLASS, MONITOR or PROCESS. */
  record SystemType(Token<Symbol> word, List<Formals> parameters, Block block, Span span)
      implements TypeForm {}
}
