package edison.compiler.registry;

import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.Syntax;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.NestedLine;
import edison.compiler.source.SourceText;
import java.util.List;
import java.util.Optional;

/**
 * A front end whose errors are explained by the kind of file or by a habit from another language,
 * where one of them is the cause. It costs a sound text nothing, and cannot refuse one.
 */
record AdvisedLanguage(FrontEnd frontEnd) implements Language {
  @Override
  public String name() {
    return frontEnd.language().name();
  }

  @Override
  public List<String> endings() {
    return frontEnd.language().endings();
  }

  @Override
  public Target target() {
    return frontEnd.language().target();
  }

  @Override
  public Syntax syntax() {
    return frontEnd.language().syntax();
  }

  @Override
  public Optional<List<NestedLine>> nesting(SourceText source) {
    return frontEnd.language().nesting(source);
  }

  @Override
  public Compilation compile(SourceText source) {
    Compilation plain = frontEnd.language().compile(source);
    if (!plain.hasErrors()) {
      return plain;
    }
    String skeleton = Skeleton.of(source.text(), syntax());
    Optional<Diagnostic> wrongKind = WrongKindOfFile.diagnose(frontEnd, source, skeleton);
    List<Diagnostic> explained =
        wrongKind.isPresent()
            ? List.of(wrongKind.get())
            : HintFinder.explain(frontEnd, plain, skeleton);
    return new Compilation(source, explained, plain.program(), plain.names());
  }
}
