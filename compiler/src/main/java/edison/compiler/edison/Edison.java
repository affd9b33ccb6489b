package edison.compiler.edison;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.Program;
import edison.compiler.Syntax;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.edison.check.Checker;
import edison.compiler.edison.generate.Generator;
import edison.compiler.edison.model.Action;
import edison.compiler.edison.syntax.Symbol;
import edison.compiler.edison.syntax.Tree;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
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
        Symbol.words(),
        Set.of("int", "bool", "char", "false", "true", "addr", "halt", "obtain", "place", "sense"),
        List.of(new Syntax.Comment("\"", "\"", false)),
        List.of(new Syntax.Quote('\'', "")),
        "#",
        new Syntax.Blocks(
            Set.of("begin", "cobegin", "if", "when", "while"),
            Set.of("also", "else"),
            Set.of("end")),
        Syntax.Spelling.PLAIN,
        Syntax.Offside.NONE);
  }

  @Override
  public Compilation compile(SourceText source) {
    Diagnostics diagnostics = new Diagnostics(source);
    NameIndex.Builder names = new NameIndex.Builder(false);
    Tree tree = Tree.parse(source, diagnostics);
    Optional<Action.Body> main = Checker.check(tree, source, diagnostics, names);
    Optional<Program> program =
        main.isPresent() ? Generator.generate(main.get(), source, diagnostics) : Optional.empty();
    return new Compilation(source, diagnostics.inTextOrder(), program, names.build());
  }
}
