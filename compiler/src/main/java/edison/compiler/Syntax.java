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
    Blocks blocks,
    Spelling spelling,
    Offside offside) {

  /**
   * How words are written.
   *
   * @param nameSigns what a name may hold besides letters and digits
   * @param capitalKeywords whether it is the custom to write the keywords in capitals
   */
  public record Spelling(String nameSigns, boolean capitalKeywords) {
    public static final Spelling PLAIN = new Spelling("_", false);

    public boolean continuesName(int character) {
      return Character.isLetterOrDigit(character) || nameSigns.indexOf(character) >= 0;
    }
  }

  /**
   * The first words of lines, where indentation makes the blocks.
   *
   * @param constructs those of a line that has others indented below it
   * @param choices those of a line below which each line has others below it in turn
   * @param declarations those of a phrase that a colon closes
   */
  public record Offside(Set<String> constructs, Set<String> choices, Set<String> declarations) {
    public static final Offside NONE = new Offside(Set.of(), Set.of(), Set.of());
  }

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
