package edison.compiler.superpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/**
 * The declarations and statements of a program or a routine, as they are written.
 *
 * @param end the place of its last {@code end}
 */
public record Block(List<Definition> definitions, Statement body, Span end) {
  /** Something that gives names a meaning. */
  public sealed interface Definition {}

  public record Constant(Name name, Expression value) implements Definition {}

  public record TypeDefinition(Name name, NewType type, Span span) implements Definition {}

  /** Variables, fields or parameters of one type. */
  public record Group(List<Name> names, Name type, boolean byReference) implements Definition {}

  /**
   * A procedure, a function or the program.
   *
   * @param result the type of a function
   */
  public record Routine(
      Name name, List<Group> formals, Optional<Name> result, Span heading, Block block)
      implements Definition {
    public Span span() {
      return heading.to(block.end());
    }
  }

  /** The right side of a type definition. */
  public sealed interface NewType {}

  public record Enumeration(List<Name> constants) implements NewType {}

  public record ArrayType(Expression lower, Expression upper, Name element) implements NewType {}

  public record RecordType(List<Group> fields) implements NewType {}

  public record ChannelType(List<Name> messages) implements NewType {}

  /** Stands where a mistake has been reported. */
  public record FaultyType() implements NewType {}
}
