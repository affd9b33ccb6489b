package edison.compiler.edison.generate;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.syntax.Limits;
import edison.compiler.emit.Label;
import edison.compiler.source.Span;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.symbols.SourceRange;
import edison.vm.symbols.Symbols;
import java.util.ArrayList;
import java.util.List;

/** The limits that only finished code can be held against. */
final class CodeLimits {
  private record Entry(Label label, int frameWords, Span where) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Notes a procedure or process, and the words that it needs besides its temporaries. */
  void watch(Label entry, int frameWords, Span where) {
    entries.add(new Entry(entry, frameWords, where));
  }

  void check(int[] words, Symbols symbols, Diagnostics diagnostics) {
    for (Entry entry : entries) {
      int start = entry.label().offset() / 2;
      int operands = Opcode.ofWord(words[start]).orElseThrow().operands().size();
      int needed = entry.frameWords() + words[start + operands - 1] / 2;
      if (needed > Limits.STORE_WORDS) {
        String particulars =
            "with the values that it computes, this needs "
                + needed
                + " words, and the store has "
                + Limits.STORE_WORDS;
        diagnostics.report(
            Diagnostic.error(Mistake.LIMIT_EXCEEDED, entry.where(), particulars)
                .withHelp("whole arrays are copied; use var parameters, or single elements"));
      }
    }
    if (words[0] > ObjectCode.MAX_BYTES) {
      SourceRange where = symbols.stepAt(ObjectCode.MAX_BYTES).orElseThrow().where();
      String particulars =
          "the code takes " + words[0] + " bytes, and a program may have " + ObjectCode.MAX_BYTES;
      diagnostics.report(
          Diagnostic.error(
                  Mistake.LIMIT_EXCEEDED, new Span(where.start(), where.end()), particulars)
              .withHelp("the room ends here; move a part of the program to a library procedure"));
    }
  }
}
