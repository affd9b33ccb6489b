package edison.compiler.superpascal;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.Program;
import edison.compiler.Syntax;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
import edison.compiler.superpascal.check.Checker;
import edison.compiler.superpascal.check.RequiredNames;
import edison.compiler.superpascal.generate.Generator;
import edison.compiler.superpascal.syntax.Symbol;
import edison.compiler.superpascal.syntax.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** SuperPascal of 1993: Pascal with parallel statements and typed channels. */
public final class SuperPascal implements Language {
  @Override
  public String name() {
    return "SuperPascal";
  }

  @Override
  public List<String> endings() {
    return List.of(".sp");
  }

  @Override
  public Target target() {
    return Target.WIDE_CODE;
  }

  @Override
  public Syntax syntax() {
    Set<String> keywords = new HashSet<>(Symbol.words());
    keywords.addAll(Symbol.LEFT_OUT);
    return new Syntax(
        false,
        keywords,
        RequiredNames.spellings(),
        List.of(new Syntax.Comment("{", "}", true)),
        List.of(new Syntax.Quote('\'', "")),
        "",
        new Syntax.Blocks(
            Set.of("begin", "case", "parallel", "record", "repeat"),
            Set.of(),
            Set.of("end", "until")),
        Syntax.Spelling.PLAIN,
        Syntax.Offside.NONE);
  }

  @Override
  public Compilation compile(SourceText source) {
    Diagnostics diagnostics = new Diagnostics(source);
    NameIndex.Builder names = new NameIndex.Builder(false);
    Optional<Program> program =
        Checker.check(Tree.parse(source, diagnostics), source, diagnostics, names)
            .flatMap(checked -> Generator.generate(checked, source, diagnostics));
    return new Compilation(source, diagnostics.inTextOrder(), program, names.build());
  }
}
