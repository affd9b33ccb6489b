package edison.compiler;

import edison.vm.code.ObjectCode;
import edison.vm.symbols.Symbols;

/** A compiled program and its debug tables. */
public record Program(ObjectCode code, Symbols symbols) {}
