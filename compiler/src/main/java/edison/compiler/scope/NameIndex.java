package edison.compiler.scope;

import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The names of a text: where each is declared, known and used. Positions are character indexes. */
public final class NameIndex {
  /** The index of a text of which nothing is known. */
  public static final NameIndex EMPTY = new Builder(true).build();

  /** A name in the text, in its declaration or in a use. */
  public record Occurrence(Span span, Declaration declaration) {}

  private record Reach(Declaration declaration, int from, int to) {}

  private record Part(Declaration declaration, Span extent) {}

  private final boolean caseSensitive;
  private final List<Occurrence> occurrences;
  private final List<Reach> reaches;
  private final List<Part> parts;

  private NameIndex(Builder builder) {
    caseSensitive = builder.caseSensitive;
    occurrences = new ArrayList<>(builder.occurrences);
    reaches = new ArrayList<>(builder.reaches);
    parts = new ArrayList<>(builder.parts);
  }

  /** Every name that is understood, in no certain order, and some of them twice. */
  public List<Occurrence> occurrences() {
    return occurrences;
  }

  /** The name that a caret is in or next to. */
  public Optional<Occurrence> occurrenceAt(int position) {
    return occurrences.stream().filter(name -> name.span().touches(position)).findFirst();
  }

  /** Whether a name is standard, or declared anywhere in the text. */
  public boolean declares(String name) {
    return reaches.stream()
        .map(reach -> reach.declaration().name())
        .anyMatch(caseSensitive ? name::equals : name::equalsIgnoreCase);
  }

  /** Every place where a declaration's name stands for it, in the order of the text. */
  public List<Span> occurrencesOf(Declaration declaration) {
    return occurrences.stream()
        .filter(name -> name.declaration().equals(declaration))
        .map(Occurrence::span)
        .distinct()
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  /** The names that can be used at a position, the latest declared first, without hidden ones. */
  public List<Declaration> visibleAt(int position) {
    Set<String> seen = new HashSet<>();
    return reaches.stream()
        .filter(reach -> reach.from() <= position && position <= reach.to())
        .sorted(Comparator.comparingInt(Reach::from).reversed())
        .map(Reach::declaration)
        .filter(declaration -> seen.add(key(declaration.name())))
        .toList();
  }

  private String key(String name) {
    return caseSensitive ? name : name.toLowerCase(Locale.ROOT);
  }

  /** The outermost declarations, each holding those whose text lies inside its own. */
  public List<OutlineItem> outline() {
    List<Part> ordered = new ArrayList<>(parts);
    ordered.sort(
        Comparator.comparingInt((Part part) -> part.extent().start())
            .thenComparingInt(part -> -part.extent().end()));
    return itemsBefore(Integer.MAX_VALUE, new ArrayDeque<>(ordered));
  }

  private static List<OutlineItem> itemsBefore(int end, Deque<Part> rest) {
    List<OutlineItem> items = new ArrayList<>();
    while (!rest.isEmpty() && rest.peek().extent().start() < end) {
      Part part = rest.pop();
      List<OutlineItem> children = itemsBefore(part.extent().end(), rest);
      items.add(new OutlineItem(part.declaration(), part.extent(), children));
    }
    return items;
  }

  /** Gathers an index while a front end resolves names; the order of the calls does not matter. */
  public static final class Builder {
    private final boolean caseSensitive;
    private final List<Occurrence> occurrences = new ArrayList<>();
    private final List<Reach> reaches = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    public Builder(boolean caseSensitive) {
      this.caseSensitive = caseSensitive;
    }

    /** Notes that the name at a span stands for a declaration. */
    public void occurs(Span span, Declaration declaration) {
      occurrences.add(new Occurrence(span, declaration));
    }

    /**
     * Notes where a name is known. Of two with one spelling, the one known later hides the other.
     */
    public void known(Declaration declaration, int from, int to) {
      reaches.add(new Reach(declaration, from, to));
    }

    /** Puts a declaration in the outline. Extents must nest or lie apart. */
    public void outline(Declaration declaration, Span extent) {
      parts.add(new Part(declaration, extent));
    }

    public NameIndex build() {
      return new NameIndex(this);
    }
  }
}
