package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.source.SourceText;
import java.util.List;
import java.util.Set;

/**
 * A whole text. If it has no syntax error, its last declaration is the program's procedure.
 *
 * @param doubtfulNames the keys of names that recovery passed over, perhaps in their declarations
 */
public record Tree(List<Declaration> declarations, Set<String> doubtfulNames) {
  /** Parses any text, and reports its syntax errors. */
  public static Tree parse(SourceText source, Diagnostics diagnostics) {
    Tokens tokens = new Tokens(source, diagnostics);
    return new Tree(new BlockParser(tokens).program(), tokens.doubtfulNames());
  }
}
