package edison.compiler.alva;

import static edison.compiler.alva.ErrorClass.AMBIGUOUS_NAME;
import static edison.compiler.alva.ErrorClass.INVALID_NAME_KIND;
import static edison.compiler.alva.ErrorClass.UNDECLARED_NAME;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scan.Token;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.ScopeTable;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The one scope of a text, and the rules on what a name may be used as. */
final class Names {
  /** What the place where a name stands calls for. */
  enum Use {
    CONSTANT("a constant"),
    REGISTER("a register"),
    ADDRESS("an address"),
    VALUE("a constant or an address"),
    DESTINATION("a register or st[...]");

    private final String description;

    Use(String description) {
      this.description = description;
    }

    private boolean allows(Entity.Sort sort) {
      return switch (sort) {
        case CONSTANT -> this == CONSTANT || this == VALUE;
        case REGISTER -> this == REGISTER || this == DESTINATION;
        case LABEL, DATA -> this == ADDRESS || this == VALUE;
        case UNKNOWN -> false;
      };
    }
  }

  private final SourceText source;
  private final Diagnostics diagnostics;
  private final NameIndex.Builder index = new NameIndex.Builder(false);
  private final ScopeTable<Entity> table = new ScopeTable<>(index, List.of());

  Names(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  void declare(Token<Symbol> name, Entity.Sort sort, int value) {
    Optional<Entity> earlier = table.local(name.text());
    if (name.symbol().isReserved()) {
      diagnostics.reportIfFirstOnLine(
          AMBIGUOUS_NAME.at(name.span(), Tokens.describe(name) + " is a reserved word"));
    } else if (earlier.isPresent()) {
      diagnostics.reportIfFirstOnLine(
          AMBIGUOUS_NAME
              .at(name.span(), Tokens.describe(name) + " is declared twice")
              .withNote(earlier.get().span(), "the first declaration"));
    } else {
      var symbol = new Entity(source.text(name.span()), name.span(), sort, value);
      int from = sort == Entity.Sort.REGISTER ? name.span().end() : 0;
      table.declare(name.text(), name.span(), symbol, from);
    }
  }

  /** Enters a sentence in the outline, if it is the one that declared the name. */
  void outline(Token<Symbol> name, Span sentence) {
    find(name.text())
        .filter(symbol -> symbol.span().equals(name.span()))
        .ifPresent(symbol -> index.outline(symbol, sentence));
  }

  Optional<Entity> find(String name) {
    return table.peek(name);
  }

  boolean isRegister(Token<Symbol> token) {
    return token.symbol() == Symbol.NAME
        && find(token.text()).filter(symbol -> symbol.sort() == Entity.Sort.REGISTER).isPresent();
  }

  /** The value of a name; if it has none for this use, that is reported. */
  OptionalInt resolve(Token<Symbol> name, Use use) {
    Optional<Entity> found = table.use(name.text(), name.span());
    if (found.isEmpty()) {
      reportUndeclared(name, use);
      return OptionalInt.empty();
    }
    Entity symbol = found.get();
    if (isTooEarly(name, symbol, use)) {
      String particulars = Tokens.describe(name) + " must be declared before it is used here";
      diagnostics.reportIfFirstOnLine(
          UNDECLARED_NAME.at(name.span(), particulars).withNote(symbol.span(), "its declaration"));
    } else if (use.allows(symbol.sort())) {
      return OptionalInt.of(symbol.value());
    } else if (symbol.sort() != Entity.Sort.UNKNOWN) {
      reportWrongKind(name, symbol, use);
    }
    return OptionalInt.empty();
  }

  /** Ends the scope, and gives its names in the order of their declarations. */
  List<Entity> close() {
    List<Entity> declared = new ArrayList<>();
    for (Binding<Entity> binding : table.close(source.text().length())) {
      declared.add(binding.entity().orElseThrow());
    }
    return List.copyOf(declared);
  }

  /** The index, which is complete once the scope has been closed. */
  NameIndex index() {
    return index.build();
  }

  private static boolean isTooEarly(Token<Symbol> name, Entity symbol, Use use) {
    boolean mustPrecede =
        symbol.sort() == Entity.Sort.REGISTER
            || (symbol.sort() == Entity.Sort.CONSTANT && use == Use.CONSTANT);
    return mustPrecede && symbol.span().start() > name.span().start();
  }

  private void reportUndeclared(Token<Symbol> name, Use use) {
    if (diagnostics.isFull()) {
      return;
    }
    Diagnostic mistake =
        UNDECLARED_NAME.at(name.span(), Tokens.describe(name) + " is not declared");
    if (name.text().matches("r[0-7]|sp|pc")) {
      mistake = mistake.withHelp(registerHelp(name.text()));
    } else if (use == Use.CONSTANT) {
      mistake = mistake.withHelp("a constant must be declared before it is used here");
    }
    Optional<String> nearest =
        table.nearest(name.text(), symbol -> use == Use.VALUE || use.allows(symbol.sort()));
    diagnostics.reportIfFirstOnLine(mistake.suggesting(nearest));
  }

  /** How to declare a register under one of DEC's names for it. */
  static String registerHelp(String name) {
    char number = name.equals("sp") ? '6' : name.equals("pc") ? '7' : name.charAt(1);
    return "no register has a name until the text gives it one: reg " + name + "(" + number + ")";
  }

  private void reportWrongKind(Token<Symbol> name, Entity symbol, Use use) {
    String particulars =
        "%s is %s, but %s is needed here"
            .formatted(Tokens.describe(name), symbol.sort().description(), use.description);
    Diagnostic mistake =
        INVALID_NAME_KIND.at(name.span(), particulars).withNote(symbol.span(), "its declaration");
    diagnostics.reportIfFirstOnLine(
        use == Use.DESTINATION
            ? mistake
                .withHelp("the word at that address is st[" + symbol.name() + "]")
                .withReplacement("st[" + symbol.name() + "]")
            : mistake);
  }
}
