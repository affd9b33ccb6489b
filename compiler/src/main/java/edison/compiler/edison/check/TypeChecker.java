package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Constant;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.syntax.Declaration;
import edison.compiler.edison.syntax.Limits;
import edison.compiler.scan.Name;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.Span;
import edison.vm.symbols.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the declarations of constants and types. A type with a mistake may be left unknown. */
final class TypeChecker {
  private static final int MAX_SYMBOLS = Short.MAX_VALUE + 1;

  private final Scopes scopes;
  private final Reporter reporter;
  private final ExpressionChecker expressions;
  private final NameIndex.Builder index;

  TypeChecker(
      Scopes scopes, Reporter reporter, ExpressionChecker expressions, NameIndex.Builder index) {
    this.scopes = scopes;
    this.reporter = reporter;
    this.expressions = expressions;
    this.index = index;
  }

  void declare(Declaration declaration, boolean exported) {
    if (declaration instanceof Declaration.Constant constant) {
      constant(constant, exported);
    } else if (declaration instanceof Declaration.EnumType type) {
      enumeration(type, exported);
    } else if (declaration instanceof Declaration.RecordType type) {
      define(scopes.reserve(type.name(), exported, true), record(type), type.span());
    } else if (declaration instanceof Declaration.ArrayType type) {
      define(scopes.reserve(type.name(), exported, true), array(type), type.span());
    } else if (declaration instanceof Declaration.SetType type) {
      define(scopes.reserve(type.name(), exported, true), set(type), type.span());
    }
  }

  private void define(Binding<Entity> binding, Type type, Span extent) {
    if (type.depth() > Limits.NESTING) {
      String particulars = "types may be nested at most " + Limits.NESTING + " deep";
      reporter.error(Mistake.LIMIT_EXCEEDED, type.place().orElseThrow(), particulars);
      scopes.define(binding, Type.UNKNOWN);
      return;
    }
    scopes.define(binding, type);
    scopes.distrustIfDamaged(type, extent);
    if (type != Type.UNKNOWN && !type.name().isEmpty()) {
      index.outline(type, extent);
    }
  }

  private void constant(Declaration.Constant declaration, boolean exported) {
    Name name = declaration.name();
    Binding<Entity> binding = scopes.reserve(name, exported, true);
    Value.Literal value = expressions.constant(declaration.value());
    var constant = new Constant(name.text(), Optional.of(name.span()), value.type(), value.value());
    scopes.define(binding, constant);
    if (!name.isMissing()) {
      index.outline(constant, declaration.span());
    }
  }

  private void enumeration(Declaration.EnumType declaration, boolean exported) {
    Name name = declaration.name();
    List<String> symbols = new ArrayList<>();
    for (Name symbol : declaration.symbols()) {
      symbols.add(symbol.text());
    }
    if (symbols.size() > MAX_SYMBOLS) {
      String particulars = "an enumeration may have at most " + MAX_SYMBOLS + " values";
      reporter.error(Mistake.LIMIT_EXCEEDED, name.span(), particulars);
    }
    Type type =
        new Type.Elementary(new Shape.Enumeration(name.text(), symbols), Optional.of(name.span()));
    define(scopes.reserve(name, exported, true), type, declaration.span());
    int value = 0;
    for (Name symbol : declaration.symbols()) {
      scopes.declare(
          symbol,
          exported,
          new Constant(symbol.text(), Optional.of(symbol.span()), type, (short) value++));
    }
  }

  private Type record(Declaration.RecordType declaration) {
    Name owner = declaration.name();
    List<Field> fields = new ArrayList<>();
    long words = 0;
    for (Declaration.Group group : declaration.fields()) {
      List<Binding<Entity>> bindings = scopes.reserve(group.names(), false);
      Type type = scopes.type(group.type());
      for (int each = 0; each < bindings.size(); each++) {
        Name name = group.names().get(each);
        Field field = new Field(name.text(), name.span(), owner.text(), (int) words, type);
        scopes.define(bindings.get(each), field);
        fields.add(field);
        words += type.words();
      }
    }
    return fitsStore(owner, words)
        ? new Type.RecordOf(owner.text(), owner.span(), fields)
        : Type.UNKNOWN;
  }

  private Type array(Declaration.ArrayType declaration) {
    Name name = declaration.name();
    Value.Literal lower = expressions.constant(declaration.lower());
    Value.Literal upper = expressions.constant(declaration.upper());
    Type element = scopes.type(declaration.element());
    Type range = lower.type();
    if (range == Type.UNKNOWN || upper.type() == Type.UNKNOWN) {
      return Type.UNKNOWN;
    } else if (range != upper.type()) {
      String role = "like the lower bound, the upper one";
      reporter.variableMismatch(declaration.upper().span(), role, range, upper.type());
      return Type.UNKNOWN;
    } else if (lower.value() > upper.value()) {
      String particulars =
          "the lower bound "
              + range.show(lower.value())
              + " is above the upper bound "
              + range.show(upper.value());
      Span span = declaration.lower().span().to(declaration.upper().span());
      Diagnostic error = Diagnostic.error(Mistake.INVALID_RANGE, span, particulars);
      reporter.report(
          upper.value() < 0
              ? error.withHelp("octal numerals from #100000 up are negative")
              : error);
      return Type.UNKNOWN;
    } else if (element == Type.UNKNOWN
        || !fitsStore(name, (upper.value() - lower.value() + 1L) * element.words())) {
      return Type.UNKNOWN;
    }
    return new Type.ArrayOf(name.text(), name.span(), range, lower.value(), upper.value(), element);
  }

  private Type set(Declaration.SetType declaration) {
    Type member = scopes.type(declaration.member());
    if (!(member instanceof Type.Elementary)) {
      String particulars =
          "the members of a set must be elementary, not " + Reporter.quoted(member);
      reporter.report(
          Diagnostic.error(Mistake.INVALID_TYPE, declaration.member().span(), particulars)
              .withHelp("the elementary types are int, bool, char and the enumerations"));
      member = Type.UNKNOWN;
    }
    return new Type.SetOf(declaration.name().text(), declaration.name().span(), member);
  }

  private boolean fitsStore(Name name, long words) {
    if (words > Limits.STORE_WORDS) {
      reporter.tooLarge(name.span(), "a value of " + name.quoted() + " takes", words);
    }
    return words <= Limits.STORE_WORDS;
  }
}
