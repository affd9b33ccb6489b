package edison.compiler.alva;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.Syntax;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.source.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Alva, the assembly language of the 1982 system. */
public final class Alva implements Language {
  /** Assembles any text at all: what is wrong with it comes back as diagnostics. */
  public static Assembly assemble(SourceText source) {
    var diagnostics = new Diagnostics(source);
    var names = new Names(source, diagnostics);
    var image = new Image(diagnostics);
    var tokens = new Tokens(new AlvaScanner(source.text(), diagnostics));
    new SentenceParser(tokens, names, image, diagnostics).text();
    image.complete();
    List<Entity> declared = names.close();
    var compilation =
        new Compilation(source, diagnostics.inTextOrder(), Optional.empty(), names.index());
    return new Assembly(compilation, image, declared);
  }

  @Override
  public String name() {
    return "Alva";
  }

  @Override
  public List<String> endings() {
    return List.of(".alva");
  }

  @Override
  public Target target() {
    return Target.MACHINE_CODE;
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
        false,
        Symbol.VOCABULARY.words(),
        Mnemonic.spellings(),
        List.of(new Syntax.Comment("$", "\n", false)),
        List.of(new Syntax.Quote('\'', "")),
        "#",
        new Syntax.Blocks(Set.of(), Set.of(), Set.of()),
        Syntax.Spelling.PLAIN,
        Syntax.Offside.NONE);
  }

  @Override
  public Compilation compile(SourceText source) {
    return assemble(source).compilation();
  }
}
