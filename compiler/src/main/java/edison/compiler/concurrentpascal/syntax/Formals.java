package edison.compiler.concurrentpascal.syntax;

import edison.compiler.scan.Name;
import java.util.List;

/** Parameters of one type. */
public record Formals(boolean variable, List<Name> names, boolean universal, Name type) {}
