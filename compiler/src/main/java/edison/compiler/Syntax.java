package edison.compiler;

import java.util.List;
import java.util.Set;

/**
 * Enough of a language's grammar to colour, fold and indent a text without compiling it. Words are
 * given in lower case unless the language is case sensitive.
 *
 * @param numeralPrefixes characters that begin a numeral besides the digits
 */
public record Syntax(
    boolean caseSensitive,
    Set<String> keywords,
    Set<String> standardNames,
    List<Comment> comments,
    List<Quote> strings,
    String numeralPrefixes,
    Blocks blocks) {

  /** A kind of comment; one that runs to the end of its line closes with a line feed. */
  public record Comment(String open, String close, boolean nests) {}

  /**
   * A kind of string, which ends on its own line.
   *
   * @param escape what makes the next character part of the string; empty if nothing does
   */
  public record Quote(char mark, String escape) {}

  /**
   * The words that bracket statements. All are empty where indentation alone makes blocks.
   *
   * @param middles words that line up with the opener, such as {@code else}
   */
  public record Blocks(Set<String> openers, Set<String> middles, Set<String> closers) {}
}
