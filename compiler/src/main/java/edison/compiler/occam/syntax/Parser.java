package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.occam.syntax.Statement.Choice;
import edison.compiler.occam.syntax.Statement.Components;
import edison.compiler.occam.syntax.Statement.Configuration;
import edison.compiler.occam.syntax.Statement.Guarded;
import edison.compiler.scan.Name;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Makes processes of indented lines. A mistake costs one line and those below it: the names that
 * the line might have declared are kept as unreadable, and a SKIP takes the place of a process.
 */
public final class Parser {
  private final Diagnostics diagnostics;

  /** Reads a line and all below it. */
  private interface Reading<T> {
    T read();
  }

  private Parser(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The outermost process, as far as it can be read. */
  public static Tree parse(SourceText source, Diagnostics diagnostics) {
    var scanner = new OccamScanner(source.text(), diagnostics);
    return new Tree(
        program(Layout.outermostLines(source, scanner, diagnostics), diagnostics), scanner.marks());
  }

  private static Statement program(List<Line> lines, Diagnostics diagnostics) {
    var parser = new Parser(diagnostics);

    var start = new Span(0, 0);
    if (lines.isEmpty()) {
      if (!diagnostics.hasErrors()) {
        parser.report(mistake(start, "the text holds no process"));
      }
      return new Statement.Skip(start);
    }
    return parser.single(parser.processes(lines), "a program");
  }

  private List<Statement> processes(List<Line> lines) {
    List<Statement> processes = new ArrayList<>();
    List<Definition> definitions = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (isStrayColon(line)) {
        report(mistake(line.span(), "a colon belongs at the end of the line before it"));
      } else if (isDeclaration(line)) {
        definitions.addAll(attempt(() -> declaration(line), unreadable(line)));
      } else {
        Statement body = attempt(() -> process(line), new Statement.Skip(line.span()));
        Span extent = lines.get(first).span().to(line.extent());
        processes.add(
            definitions.isEmpty() ? body : new Statement.Block(definitions, body, extent));
        definitions = new ArrayList<>();
        first = i + 1;
      }
    }
    if (first < lines.size()) {
      Line last = lines.get(lines.size() - 1);
      boolean reportedAsIndented =
          !last.children().isEmpty()
              && !last.first().is(Symbol.PROC)
              && !last.first().is(Symbol.ALLOCATE);
      if (!reportedAsIndented) {
        report(
            mistake(last.span(), "a process must follow a declaration, at the same indentation"));
      }
      Span extent = lines.get(first).span().to(last.extent());
      processes.add(new Statement.Block(definitions, new Statement.Skip(last.span()), extent));
    }
    return processes;
  }

  private static boolean isStrayColon(Line line) {
    return line.first().is(Symbol.COLON);
  }

  private static boolean isDeclaration(Line line) {
    return switch (line.first().symbol()) {
      case VAR, CHAN, DEF, PROC, ALLOCATE -> true;
      default -> false;
    };
  }

  private static List<Definition> unreadable(Line line) {
    List<Definition> names = new ArrayList<>();
    int depth = 0;
    for (Token<Symbol> token : line.tokens()) {
      depth += token.symbol().nesting();
      if (token.is(Symbol.NAME) && depth == 0) {
        names.add(new Definition.Unreadable(Name.of(token)));
      }
    }
    return names;
  }

  private List<Definition> declaration(Line line) {
    if (line.first().is(Symbol.PROC)) {
      LineParser.Heading heading = new LineParser(line).heading();
      if (!line.children().isEmpty()) {
        closeWithColon(line);
      }
      return List.of(
          new Definition.Procedure(heading.name(), heading.formals(), body(line), line.extent()));
    }
    if (line.first().is(Symbol.ALLOCATE)) {
      return List.of(allocation(line));
    }
    List<Definition> definitions = new LineParser(line).declarations();
    refuseLinesBelow(line, "a declaration and its process have the same indentation");
    return definitions;
  }

  private Definition allocation(Line line) {
    closeWithColon(line);
    List<Expression> numbers = new ArrayList<>(List.of(new LineParser(line).expressionAfter(1)));
    List<Expression> channels = new ArrayList<>();
    for (Line part : line.children()) {
      refuseLinesBelow(part, "the lines of an allocation have the same indentation");
      if (part.first().is(Symbol.LOAD) && part.equals(line.lastBelow())) {
        numbers.add(new LineParser(part).expressionAfter(1));
      } else {
        new LineParser(part).port(numbers, channels);
      }
    }
    return new Definition.Allocation(numbers, channels, line.span());
  }

  private void closeWithColon(Line declaration) {
    Line last = declaration.lastBelow();
    if (!last.removeColon()) {
      String keyword = declaration.first().symbol().spelling();
      report(
          mistake(last.last().span(), "expected ':' after this, to close the " + keyword)
              .withNote(declaration.first().span(), "it begins here")
              .withInsertion(last.last().span().end(), " :"));
    }
  }

  private Statement process(Line line) {
    return switch (line.first().symbol()) {
      case SEQ -> new Statement.Sequence(components(line, 1, this::processes), line.extent());
      case PAR -> parallel(line, Configuration.NONE);
      case PLACED -> parallel(line, Configuration.PLACED);
      case PRI ->
          new Tokens(line).following().is(Symbol.ALT)
              ? alternative(line, true)
              : parallel(line, Configuration.PRI);
      case ALT -> alternative(line, false);
      case IF -> conditional(line);
      case WHILE ->
          new Statement.Repetition(
              new LineParser(line).expressionAfter(1), body(line), line.extent());
      default -> primitive(line);
    };
  }

  private Statement primitive(Line line) {
    Statement process = new LineParser(line).primitive();
    refuseLinesBelow(line, "a line may be broken only after ',' ';' '&' or an operator");
    return process;
  }

  private Statement parallel(Line line, Configuration configuration) {
    var tokens = new Tokens(line);
    int keywords = 1;
    if (configuration != Configuration.NONE) {
      tokens.take();
      tokens.require(Symbol.PAR);
      keywords = 2;
    }
    return new Statement.Parallel(
        configuration, components(line, keywords, this::processes), line.extent());
  }

  private Statement.Alternative alternative(Line line, boolean prioritised) {
    return new Statement.Alternative(
        prioritised,
        components(line, prioritised ? 2 : 1, lines -> lines.stream().map(this::guarded).toList()),
        line.extent());
  }

  private Guarded guarded(Line line) {
    var skip = new Statement.Skip(line.span());
    return attempt(
        () -> line.first().is(Symbol.ALT) ? alternative(line, false) : guard(line),
        new Statement.Guard(Optional.empty(), skip, skip, line.span()));
  }

  private Guarded guard(Line line) {
    LineParser.GuardLine guard = new LineParser(line).guard();
    return new Statement.Guard(guard.condition(), guard.event(), body(line), line.span());
  }

  private Statement.Conditional conditional(Line line) {
    return new Statement.Conditional(
        components(line, 1, lines -> lines.stream().map(this::choice).toList()), line.extent());
  }

  private Choice choice(Line line) {
    return attempt(
        () ->
            line.first().is(Symbol.IF)
                ? conditional(line)
                : new Statement.Branch(new LineParser(line).expressionAfter(0), body(line)),
        new Statement.Branch(
            new Expression.Literal(0, line.span()), new Statement.Skip(line.span())));
  }

  private <T> Components<T> components(
      Line line, int keywords, Function<List<Line>, List<T>> reader) {
    Optional<Statement.Replicator> replicator = new LineParser(line).replicatorAfter(keywords);
    List<T> members = reader.apply(line.children());
    if (replicator.isPresent() && members.size() != 1) {
      String particulars = "a replicator takes one component, indented below it, not ";
      report(mistake(line.span(), particulars + members.size()));
    }
    return new Components<>(replicator, members);
  }

  /** The one process below a line. */
  private Statement body(Line line) {
    if (line.children().isEmpty()) {
      report(
          Diagnostic.error(
              ErrorClass.INCORRECT_INDENTATION,
              line.span(),
              "a process must be indented below this line"));
      return new Statement.Skip(line.span());
    }
    return single(processes(line.children()), "what is below a line");
  }

  private Statement single(List<Statement> processes, String what) {
    Statement first = processes.get(0);
    if (processes.size() == 1) {
      return first;
    }
    report(
        mistake(processes.get(1).span(), what + " is one process, and this is a second")
            .withHelp("put them below a SEQ or a PAR"));
    return first;
  }

  private void refuseLinesBelow(Line line, String help) {
    if (!line.children().isEmpty()) {
      Span place = line.children().get(0).first().span();
      report(
          Diagnostic.error(
                  ErrorClass.INCORRECT_INDENTATION, place, "nothing belongs below the line before")
              .withHelp(help));
    }
  }

  private <T> T attempt(Reading<T> reading, T standIn) {
    try {
      return reading.read();
    } catch (SyntaxError error) {
      diagnostics.reportIfFirstOnLine(error.diagnostic());
      return standIn;
    }
  }

  private void report(Diagnostic diagnostic) {
    diagnostics.reportIfFirstOnLine(diagnostic);
  }

  private static Diagnostic mistake(Span span, String particulars) {
    return Diagnostic.error(Mistake.INVALID_SYNTAX, span, particulars);
  }
}
