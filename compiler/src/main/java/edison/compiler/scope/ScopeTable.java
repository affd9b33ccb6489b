package edison.compiler.scope;

import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The nested scopes around a checker's place in the text. A name hides all earlier ones with its
 * key, and finding it takes one look-up however deep the scopes nest. The table tells the index of
 * names what it learns; what is a mistake, and how to say so, is left to each language.
 *
 * @param <E> what a name stands for in the language
 */
public final class ScopeTable<E extends Declaration> {
  private static final Span NOWHERE = new Span(0, 0);

  private final NameIndex.Builder index;
  private final Map<String, Binding<E>> visible = new HashMap<>();
  private final Deque<List<Binding<E>>> scopes = new ArrayDeque<>();

  /** Opens the outermost scope, with the standard names. */
  public ScopeTable(NameIndex.Builder index, List<? extends E> standardNames) {
    this.index = index;
    open();
    for (E entity : standardNames) {
      reserve(entity.name().toLowerCase(Locale.ROOT), entity.name(), NOWHERE, 0).entity = entity;
    }
  }

  public void open() {
    scopes.push(new ArrayList<>());
  }

  /** Ends the innermost scope at a position, and gives its names in the order of their entry. */
  public List<Binding<E>> close(int end) {
    List<Binding<E>> scope = scopes.pop();
    for (int last = scope.size() - 1; last >= 0; last--) {
      Binding<E> binding = scope.get(last);
      if (binding.hidden == null) {
        visible.remove(binding.key);
      } else {
        visible.put(binding.key, binding.hidden);
      }
      if (binding.entity != null) {
        index.known(binding.entity, binding.from, end);
      }
    }
    return scope;
  }

  /** Ends all scopes that are still open, that of the standard names too. */
  public void closeAll(int end) {
    while (!scopes.isEmpty()) {
      close(end);
    }
  }

  /** The number of scopes around the innermost one. */
  public int depth() {
    return scopes.size() - 1;
  }

  /**
   * Lets a name take effect in the innermost scope from a position on, before its entity is known.
   * An empty key, which is that of a name lost to a syntax error, takes no effect.
   */
  public Binding<E> reserve(String key, String spelling, Span span, int from) {
    Binding<E> binding = new Binding<>(key, depth(), visible.get(key));
    binding.spelling = spelling;
    binding.span = span;
    binding.from = from;
    if (!key.isEmpty()) {
      visible.put(key, binding);
      scopes.element().add(binding);
    }
    return binding;
  }

  /** Gives a reserved name its entity. */
  public void define(Binding<E> binding, E entity) {
    binding.entity = entity;
    if (!binding.key.isEmpty()) {
      index.occurs(binding.span, entity);
    }
  }

  /** Enters a name with its entity. If the innermost scope has reserved it, that place is taken. */
  public void declare(String key, Span span, E entity, int from) {
    Binding<E> binding = visible.get(key);
    if (binding != null && binding.depth == depth() && binding.entity == null) {
      binding.spelling = entity.name();
      binding.span = span;
      binding.from = from;
    } else {
      binding = reserve(key, entity.name(), span, from);
    }
    define(binding, entity);
  }

  /** Enters a name of a closed scope in the innermost one, from a position on. */
  public Binding<E> export(Binding<E> binding, int from) {
    Binding<E> exported = reserve(binding.key, binding.spelling, binding.span, from);
    exported.entity = binding.entity;
    return exported;
  }

  public Optional<Binding<E>> find(String key) {
    return Optional.ofNullable(visible.get(key));
  }

  /** What a name stands for. The index hears nothing of this. */
  public Optional<E> peek(String key) {
    Binding<E> binding = visible.get(key);
    return binding == null ? Optional.empty() : binding.entity();
  }

  /** What the name that is written at a span stands for, which the index notes as a use. */
  public Optional<E> use(String key, Span span) {
    Binding<E> binding = visible.get(key);
    return binding == null ? Optional.empty() : use(binding, span);
  }

  /** The same, for a name that has been found already. */
  public Optional<E> use(Binding<E> binding, Span span) {
    if (binding.entity != null) {
      index.occurs(span, binding.entity);
    }
    return binding.entity();
  }

  /** What a name stands for in the innermost scope: to declare it there would make a duplicate. */
  public Optional<E> local(String key) {
    Binding<E> binding = visible.get(key);
    return binding == null || binding.depth < depth() ? Optional.empty() : binding.entity();
  }

  /** All names, the hidden ones too, from the innermost scope outward. */
  public Stream<Binding<E>> bindings() {
    return scopes.stream().flatMap(List::stream);
  }

  /** The entities of {@link #bindings}. */
  public Stream<E> entities() {
    return bindings().flatMap(binding -> binding.entity().stream());
  }

  public boolean isHidden(Binding<E> binding) {
    return visible.get(binding.key) != binding;
  }

  /** The name that a misspelt one was probably meant to be, among those that would fit. */
  public Optional<String> nearest(String written, Predicate<E> fits) {
    return NearestName.among(entities().filter(fits).map(Declaration::name).toList(), written);
  }
}
