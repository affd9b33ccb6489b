package edison.compiler.edison;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.editing.NameIndex;
import edison.compiler.editing.Syntax;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Edison-11, the language of the 1982 system. */
public final class Edison implements Language {
  @Override
  public String name() {
    return "Edison";
  }

  @Override
  public List<String> endings() {
    return List.of(".edison", ".text");
  }

  @Override
  public Target target() {
    return Target.OBJECT_CODE;
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        false,
        Set.of(
            "also", "and", "array", "begin", "cobegin", "const", "div", "do", "else", "end", "enum",
            "if", "in", "lib", "mod", "module", "not", "or", "post", "pre", "proc", "record", "set",
            "skip", "val", "var", "when", "while"),
        Set.of("int", "bool", "char", "false", "true", "addr", "halt", "obtain", "place", "sense"),
        List.of(new Syntax.Comment("\"", "\"", false)),
        List.of(new Syntax.Quote('\'', "")),
        "#",
        new Syntax.Blocks(
            Set.of("begin", "cobegin", "if", "when", "while"),
            Set.of("also", "else"),
            Set.of("end")));
  }

  @Override
  public Compilation compile(SourceText source) {
    var missing = Diagnostic.error(Mistake.LIMIT_EXCEEDED, new Span(0, 0), "no parser yet");
    return new Compilation(source, List.of(missing), Optional.empty(), NameIndex.EMPTY);
  }
}
