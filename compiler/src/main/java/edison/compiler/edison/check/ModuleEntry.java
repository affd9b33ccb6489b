package edison.compiler.edison.check;

import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.Optional;

/** Stands for a module in the outline, since a module has no name. */
record ModuleEntry(Optional<Span> place) implements Declaration {
  @Override
  public String name() {
    return "module";
  }

  @Override
  public Kind kind() {
    return Kind.MODULE;
  }

  @Override
  public String description() {
    return name();
  }
}
