package edison.compiler.occam;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.Program;
import edison.compiler.Syntax;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.occam.check.Checker;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.generate.Generator;
import edison.compiler.occam.syntax.Depths;
import edison.compiler.occam.syntax.Parser;
import edison.compiler.occam.syntax.Symbol;
import edison.compiler.occam.syntax.Tree;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.NestedLine;
import edison.compiler.source.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The occam of 1983, which has one type, the word. */
public final class Occam implements Language {
  @Override
  public String name() {
    return "occam";
  }

  @Override
  public List<String> endings() {
    return List.of(".occ", ".occam");
  }

  @Override
  public Target target() {
    return Target.WIDE_CODE;
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        false,
        Symbol.keywords(),
        Set.of("keyboard", "screen"),
        List.of(new Syntax.Comment("--", "\n", false)),
        List.of(new Syntax.Quote('"', "*"), new Syntax.Quote('\'', "*")),
        "#",
        new Syntax.Blocks(Set.of(), Set.of(), Set.of()),
        new Syntax.Spelling(".", true),
        new Syntax.Offside(
            Set.of("allocate", "alt", "if", "par", "placed", "pri", "proc", "seq", "while"),
            Set.of("alt", "if"),
            Set.of("allocate", "chan", "def", "proc", "var")));
  }

  @Override
  public Optional<List<NestedLine>> nesting(SourceText source) {
    return Optional.of(Depths.of(source));
  }

  @Override
  public Compilation compile(SourceText source) {
    var diagnostics = new Diagnostics(source);
    var names = new NameIndex.Builder(false);
    Tree tree = Parser.parse(source, diagnostics);
    Meanings meanings = Checker.check(tree.program(), diagnostics, names);
    Optional<Program> program =
        diagnostics.hasErrors()
            ? Optional.empty()
            : Generator.generate(tree, source, meanings, diagnostics);
    return new Compilation(source, diagnostics.inTextOrder(), program, names.build());
  }
}
