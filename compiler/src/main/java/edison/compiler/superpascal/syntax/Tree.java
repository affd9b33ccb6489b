package edison.compiler.superpascal.syntax;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.source.SourceText;

/**
 * A parsed text.
 *
 * @param hasSoundDeclarations false if a mistake may have hidden what a name was meant to be
 */
public record Tree(Block.Routine program, boolean hasSoundDeclarations) {
  public static Tree parse(SourceText source, Diagnostics diagnostics) {
    return new BlockParser(new Tokens(source, diagnostics)).program();
  }
}
