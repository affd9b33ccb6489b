package edison.compiler;

import edison.compiler.source.NestedLine;
import edison.compiler.source.SourceText;
import java.util.List;
import java.util.Optional;

/** A front end. It keeps no state, so any thread may use it. */
public interface Language {
  /** What a language's texts are translated to. */
  enum Target {
    /** The object code of 1982, which both processors run and a diskette can hold. */
    OBJECT_CODE,
    /** Object code for wider words, which only the register core runs. */
    WIDE_CODE,
    /** PDP-11 instructions; compiling such a text only checks it. */
    MACHINE_CODE
  }

  /** The name that users know it by. */
  String name();

  /** The endings of its files, in lower case and with the period, the usual one first. */
  List<String> endings();

  Target target();

  Syntax syntax();

  /** The lines of a text as the compiler nests them, if indentation is part of the grammar. */
  default Optional<List<NestedLine>> nesting(SourceText source) {
    return Optional.empty();
  }

  /** Translates any text at all: what is wrong with it comes back as diagnostics. */
  Compilation compile(SourceText source);
}
