package edison.compiler.concurrentpascal;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.Program;
import edison.compiler.Syntax;
import edison.compiler.concurrentpascal.check.Checker;
import edison.compiler.concurrentpascal.check.StandardNames;
import edison.compiler.concurrentpascal.generate.Generator;
import edison.compiler.concurrentpascal.model.CheckedProgram;
import edison.compiler.concurrentpascal.syntax.Block;
import edison.compiler.concurrentpascal.syntax.Parser;
import edison.compiler.concurrentpascal.syntax.Symbol;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.pascal.model.Entity;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Concurrent Pascal, the language of processes, monitors and classes. */
public final class ConcurrentPascal implements Language {
  @Override
  public String name() {
    return "Concurrent Pascal";
  }

  @Override
  public List<String> endings() {
    return List.of(".cpas");
  }

  @Override
  public Target target() {
    return Target.WIDE_CODE;
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        false,
        Symbol.words(),
        inLowerCase(StandardNames.ALL.stream().map(Entity::name)),
        List.of(new Syntax.Comment("\"", "\"", false)),
        List.of(new Syntax.Quote('\'', "")),
        "",
        new Syntax.Blocks(
            Set.of("begin", "case", "cycle", "record", "repeat"), Set.of(), Set.of("end", "until")),
        Syntax.Spelling.PLAIN,
        Syntax.Offside.NONE);
  }

  private static Set<String> inLowerCase(Stream<String> words) {
    return words.map(word -> word.toLowerCase(Locale.ROOT)).collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public Compilation compile(SourceText source) {
    Diagnostics diagnostics = new Diagnostics(source);
    Block block = Parser.parse(source, diagnostics);
    // A tree with gaps still gives an editor its names, but its other mistakes may be echoes.
    Diagnostics ofChecker = diagnostics.hasErrors() ? new Diagnostics(source) : diagnostics;
    NameIndex.Builder names = new NameIndex.Builder(false);
    CheckedProgram checked = Checker.check(block, ofChecker, names);
    Optional<Program> program =
        diagnostics.hasErrors()
            ? Optional.empty()
            : Optional.of(Generator.generate(checked, source));
    return new Compilation(source, diagnostics.inTextOrder(), program, names.build());
  }
}
