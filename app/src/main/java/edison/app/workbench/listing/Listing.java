package edison.app.workbench.listing;

import edison.app.session.program.Listings;
import edison.compiler.Language;
import edison.compiler.Program;
import edison.compiler.alva.Alva;
import edison.compiler.alva.Assembly;
import edison.compiler.editing.Analysis;
import edison.compiler.source.SourceText;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ListedLine;
import edison.vm.code.ObjectListing;
import edison.vm.symbols.Step;
import edison.vm.symbols.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The rows of a listing, each with a cell for every column.
 *
 * @param columns the headings
 */
public record Listing(List<String> columns, List<Row> rows) {
  /**
   * One row.
   *
   * @param line the line of the text that its code stands for
   * @param group counts the stretches of code, each of which comes from one line
   */
  public record Row(int line, int group, List<String> cells) {}

  private record Stretch(int line, List<String> objectCode, List<String> registerCode) {}

  /** The listing of a text without errors. */
  public static Listing of(Analysis analysis) throws InvalidCodeException {
    if (analysis.language().target() == Language.Target.MACHINE_CODE) {
      return of(Alva.assemble(analysis.source()));
    }
    Program program = analysis.compilation().program().orElseThrow();
    return of(
        analysis.source(),
        program.symbols(),
        ObjectListing.of(program.code()),
        Listings.registerCode(program.code(), Architecture.of(program.code())));
  }

  /** Sets each line beside the object code and the register code that were made of it. */
  private static Listing of(
      SourceText source,
      Symbols symbols,
      List<ListedLine> objectCode,
      List<ListedLine> registerCode) {
    NavigableMap<Integer, Stretch> stretches = new TreeMap<>();
    for (ListedLine instruction : objectCode) {
      Optional<Step> step = symbols.stepAt(instruction.offset());
      int line = step.map(known -> known.where().line()).orElse(1);
      boolean links = step.filter(known -> known.kind() == Step.Kind.LINK).isPresent();
      if (stretches.isEmpty() || (!links && stretches.lastEntry().getValue().line() != line)) {
        stretches.put(
            instruction.offset(), new Stretch(line, new ArrayList<>(), new ArrayList<>()));
      }
      stretches.lastEntry().getValue().objectCode().add(instruction.text());
    }
    for (ListedLine instruction : registerCode) {
      int offset = Math.max(instruction.offset(), stretches.firstKey());
      stretches.floorEntry(offset).getValue().registerCode().add(instruction.text());
    }
    List<Row> rows = new ArrayList<>();
    int group = 0;
    for (Stretch stretch : stretches.values()) {
      addRows(rows, group++, source, stretch);
    }
    return new Listing(List.of("Text", "Object code", "Register code"), List.copyOf(rows));
  }

  /**
   * The listing that the assembler prints, in which a row of code begins with its line's number.
   */
  private static Listing of(Assembly assembly) {
    List<Row> rows = new ArrayList<>();
    int line = 1;
    for (String text : assembly.listing().lines().toList()) {
      String number = text.substring(0, Math.min(text.length(), 5)).strip();
      line = number.matches("\\d+") ? Integer.parseInt(number) : line;
      rows.add(new Row(line, 0, List.of(text)));
    }
    return new Listing(List.of("Line, address, words and text"), List.copyOf(rows));
  }

  /** The first row of the first line, from the given one on, that has any code. */
  public int rowNear(int line) {
    return IntStream.range(0, rows.size())
        .boxed()
        .filter(row -> rows.get(row).line() >= line)
        .min(Comparator.comparing(row -> rows.get(row).line()))
        .orElse(rows.size() - 1);
  }

  private static void addRows(List<Row> rows, int group, SourceText source, Stretch stretch) {
    String text = source.text(source.lineSpan(stretch.line())).strip();
    List<List<String>> columns =
        List.of(
            List.of("%4s  %s".formatted(stretch.line(), text)),
            stretch.objectCode(),
            stretch.registerCode());
    int height = Math.max(stretch.objectCode().size(), stretch.registerCode().size());
    for (int row = 0; row < height; row++) {
      List<String> cells = new ArrayList<>();
      for (List<String> column : columns) {
        cells.add(row < column.size() ? column.get(row) : "");
      }
      rows.add(new Row(stretch.line(), group, List.copyOf(cells)));
    }
  }
}
