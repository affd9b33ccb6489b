package edison.compiler.registry;

import static edison.compiler.registry.Hint.Advice.write;
import static edison.compiler.registry.Hint.names;
import static edison.compiler.registry.Hint.phrase;

import edison.compiler.registry.Hint.Advice;
import java.util.List;
import java.util.stream.Stream;

/** Each language's advice on habits from C, Java, Python, Go and Pascal. The first fit wins. */
final class Hints {
  /** What comes before a statement or a declaration, up to the start of the marked phrase. */
  private static final String START =
      "(?:^|[;{|]|\\b(?:begin|do|then|else|repeat|cycle|parallel)\\b) *+(?<phrase>)";

  /** The last character of a statement, whatever ends it. */
  private static final String END = "(?= *+(?:$|[;}|\"{]|--|:(?!=)|\\b(?:end|else|also|until)\\b))";

  private static final String VARIABLE =
      "(?<variable>(?:val )?[a-z][\\w.]*+(?:\\[[^\\]\\n]*+]|\\(\\.[^;\\n]*?\\.\\)|\\.\\w++){0,4})";
  private static final String OPERAND = " *+(?<operand>[^;\\n]+?)" + END;
  private static final String VALUE = " *+(?<value>[^;\\n]+?)" + END;
  private static final String NAMES = "(?<names>[a-z][\\w.]*+(?: *+, *+[a-z][\\w.]*+){0,20})";
  private static final String C_TYPE = "(?:int|long|short|bool|boolean|char|float|double)";

  private static final String TYPE_FIRST = "a declaration does not begin with a type in %s";
  private static final String SEMAPHORE_IN_EDISON =
      "a semaphore is an int: wait is when s > 0 do s := s - 1 end,"
          + " and signal is when true do s := s + 1 end";
  private static final String SEMAPHORE_AS_MONITOR =
      "a monitor gives mutual exclusion; it has variables of type QUEUE, with DELAY and CONTINUE";
  private static final String SEMAPHORE_AS_PROCESS =
      "processes share no variables: let one process own the resource, and reach it by channels";

  static final List<Hint> ALL =
      Stream.of(
              comments(),
              blocks(),
              declarations(),
              statements(),
              concurrency(),
              operators(),
              words())
          .flatMap(List::stream)
          .toList();

  private Hints() {}

  private static List<Hint> comments() {
    String quoted = "a comment stands between double quotes: \"like this\"";
    String braced = "a comment stands between braces: { like this }";
    String dashed = "a comment runs from -- to the end of its line";
    String wrong = "this is not how a comment begins in %s";
    return List.of(
        phrase("//.*", wrong).spoilingTheRest().concurrentPascal(quoted).occam(dashed),
        phrase("/\\*.*", wrong)
            .spoilingTheRest()
            .concurrentPascal(quoted)
            .superPascal(braced)
            .occam(dashed),
        phrase("(?<!\\S)#(?: |[g-z]).*", wrong)
            .spoilingTheRest()
            .all(quoted)
            .superPascal(braced)
            .occam(dashed));
  }

  private static List<Hint> blocks() {
    String braces = "braces do not group statements in %s";
    String indented = "indent what belongs to a line by two spaces, below a SEQ if it is several";
    String noKeyword = "(?:(?!\\b(?:do|then)\\b)[^{;\\n])*+";
    return List.of(
        phrase(
                START
                    + "for *+(?:\\([^\\n]*;|[^\\n]*\\brange\\b|\\w++ *+:=[^;\\n]*+;[^;\\n]*+;[^\\n]*\\{).*",
                "%s has no such 'for'")
            .spoilingTheRest()
            .edison("write i := 0; while i < n do ...; i := i + 1 end")
            .pascals("write for i := 0 to n - 1 do begin ... end")
            .occam("write SEQ i = [0 FOR n], and indent the process below it"),
        phrase(
                START
                    + "(?:seq|par|alt|if) ++(?<mended>(?<index>[\\w.]++) *+= *+(?<base>[^\\[\\n]+?) for "
                    + VALUE
                    + ")",
                "a replicator without brackets belongs to occam 2")
            .spoilingTheRest()
            .occam(write("{index} = [{base} FOR {value}]")),
        phrase(START + "while\\b" + noKeyword + "(?=\\s*+\\{)", braces)
            .spoilingTheRest()
            .edison("write while ... do ... end")
            .pascals("write while ... do begin ... end")
            .occam(indented),
        phrase(START + "for\\b" + noKeyword + "(?=\\s*+\\{)", braces)
            .spoilingTheRest()
            .pascals("write for i := 1 to n do begin ... end"),
        phrase(START + "if\\b" + noKeyword + "(?=\\s*+\\{)", braces)
            .spoilingTheRest()
            .edison("write if ... do ... else true do ... end")
            .pascals("write if ... then begin ... end else begin ... end")
            .occam("put each condition below the IF, and its process below that"),
        phrase(
                "(?:\\b(?:do|then|else|seq|par|alt|cobegin|proc ++\\w++)|\\)|^) *+(?<phrase>)\\{(?= *+$|[^}\\n]*(?:=|\\+\\+|\\) *+;? *+}))",
                braces)
            .spoilingTheRest()
            .edison("the statements after 'do' run up to 'end', and a body is begin ... end")
            .concurrentPascal("write begin ... end")
            .occam(indented),
        phrase(
                START
                    + "(?:while|if|elif)\\b"
                    + "(?:(?!\\b(?:do|then)\\b)[^:\\n])++: *+$(?:\\n *+\\w++)?",
                "a colon does not begin a block in %s")
            .spoilingTheRest()
            .edison("write while ... do ... end, or if ... do ... else true do ... end")
            .pascals("write while ... do begin ... end, or if ... then begin ... end")
            .occam("leave it out; the conditions of an IF stand on the lines below it"),
        phrase("\\b(?<word>elif|elsif|elseif)\\b", "%s has no such word for a further condition")
            .spoilingTheRest()
            .edison("write if a do ... else b do ... end")
            .pascals("write else if ... then")
            .occam("put each condition below the IF, and its process below that"),
        phrase(
                START + C_TYPE + " ++(?<name>\\w++) *+\\([^\\n]*",
                "this is not how %s declares a function")
            .spoilingTheRest()
            .edison("write proc {name}(x: int): int begin val {name} := ... end")
            .pascals("write function {name}(x: integer): integer; begin {name} := ... end;")
            .occam("write PROC {name} (VALUE x, VAR result) = and indent its process below"),
        phrase(
                START + "(?<word>void|def|func) ++(?<name>\\w++) *+\\([^\\n]*",
                "this is not how %s declares a procedure")
            .spoilingTheRest()
            .edison("write proc {name}(x: int) begin ... end")
            .pascals("write procedure {name}(x: integer); begin ... end;")
            .occam("write PROC {name} (VALUE x) = and indent its process below"));
  }

  private static List<Hint> declarations() {
    return List.of(
        phrase(
                START + "(?<word>semaphore|sem_t|sem|mutex) ++[a-z]\\w*+ *+[;=,:]",
                "%s has no semaphores")
            .spoilingTheRest()
            .edison(SEMAPHORE_IN_EDISON)
            .concurrentPascal(SEMAPHORE_AS_MONITOR)
            .superPascal(SEMAPHORE_AS_PROCESS)
            .occam(SEMAPHORE_AS_PROCESS),
        phrase(START + C_TYPE + "(?: ++\\w++ *+\\[|\\[] *+\\w)", TYPE_FIRST)
            .spoilingTheRest()
            .edison("declare a type, then the variable: array row [0:9] (int) var a: row")
            .concurrentPascal("write var a: array (.0..9.) of integer;")
            .superPascal("write type row = array [0..9] of integer; var a: row;")
            .occam("write VAR a[10] :"),
        variables("int|long|short|integer", "int", "integer"),
        variables("bool|boolean", "bool", "boolean"),
        variables("char", "char", "char"),
        variables("float|double|real", "int", "real"),
        phrase("[(,;] *+(?<phrase>)" + C_TYPE + " ++(?<name>[a-z]\\w*+) *+(?=[,)])", TYPE_FIRST)
            .spoilingTheRest()
            .edison("write the name, a colon and the type, as in {name}: int")
            .pascals("write the name, a colon and the type, as in {name}: integer")
            .occam("a parameter has no type: write VALUE {name} or VAR {name}"),
        phrase(
                "(?:\\b(?:const|final) ++"
                    + C_TYPE
                    + " ++(?=\\w++ *+=)|#define ++)(?<name>\\w++) *+=?"
                    + VALUE,
                "this is not how %s declares a constant")
            .spoilingTheRest()
            .edison("write const {name} = {value}")
            .pascals("write const {name} = {value};")
            .occam("write DEF {name} = {value} :"),
        phrase(
                "\\bvar ++" + NAMES + " *+(?:: *+\\w++ *+|\\w++ *+)?:?=",
                "a declaration gives no initial value in %s")
            .spoilingTheRest()
            .edison("declare it as in var {names}: int, and assign with ':=' after 'begin'")
            .pascals("declare it as in var {names}: integer; and assign with ':=' after 'begin'")
            .occam("write VAR {names} : and assign with ':=' in a SEQ below it"));
  }

  private static Hint variables(String foreignTypes, String inEdison, String inPascal) {
    return phrase(START + "(?:" + foreignTypes + ") ++" + NAMES + " *+(?=[;=]|:=|$)", TYPE_FIRST)
        .spoilingTheRest()
        .edison("write var {names}: " + inEdison + " before 'begin', and assign with ':=' after it")
        .pascals(
            "write var {names}: " + inPascal + "; before 'begin', and assign with ':=' after it")
        .occam("write VAR {names} : above the process that uses it; occam has no types");
  }

  private static List<Hint> statements() {
    String compound = "%s has no assignment that also computes";
    return List.of(
        phrase(START + VARIABLE + " ?(?<sign>[-+])\\k<sign>" + END, "%s has no '++' or '--'")
            .all(write("{variable} := {variable} {sign} 1")),
        phrase(START + "(?<sign>[-+])\\k<sign>" + VARIABLE + END, "%s has no '++' or '--'")
            .all(write("{variable} := {variable} {sign} 1")),
        phrase("(?<variable>\\b[a-z][\\w.]*+)\\+\\+(?= *+[\\]);,]| *+$)", "%s has no '++' or '--'")
            .all(
                "use {variable} here, and write {variable} := {variable} + 1 as the next statement"),
        phrase(START + VARIABLE + " *+(?<sign>[-+*])=" + OPERAND, compound)
            .all(write("{variable} := {variable} {sign} {operand}")),
        phrase(START + VARIABLE + " *+/=" + OPERAND, compound)
            .edison(write("{variable} := {variable} div {operand}"))
            .pascals(
                Advice.of("write %s, or '/' for reals", "{variable} := {variable} div {operand}"))
            .occam(write("{variable} := {variable} / {operand}")),
        phrase(START + VARIABLE + " *+%=" + OPERAND, compound)
            .all(write("{variable} := {variable} mod {operand}"))
            .occam(write("{variable} := {variable} \\ {operand}")),
        phrase(START + "(?<word>assert)\\b(?! *+:=)" + VALUE, "%s has no 'assert'")
            .edison(write("if not ({value}) do halt end"))
            .concurrentPascal("test the condition with IF, and report it through IO")
            .superPascal(write("assume {value}"))
            .occam("test the condition with IF, and report it on the screen"),
        phrase(START + "(?<word>break|continue)" + END, "a loop ends only by its condition in %s")
            .all("make the reason to stop a part of the condition of the loop"),
        phrase(START + "(?<word>return)\\b(?! *+:=)[^;\\n]*?" + END, "%s has no 'return'")
            .pascals("a function f gives its result by f := ..., and a routine ends at its 'end'")
            .occam("a PROC gives its results through VAR parameters"),
        escape("n", 10, "*n"),
        escape("t", 9, "*t"),
        escape("r", 13, "*c"),
        escape("0", 0, "*#00"));
  }

  private static Hint escape(String letter, int code, String inOccam) {
    return phrase(
            "(?:\\w++ *+\\( *+)?(?<phrase>)' *+\\\\" + letter + " *+'",
            "a backslash escapes nothing in %s")
        .edison(Advice.of("write %s, outside any apostrophes", "char(" + code + ")"))
        .concurrentPascal(write("'(:" + code + ":)'"))
        .superPascal(Advice.of("write %s; writeln ends a line", "chr(" + code + ")"))
        .occam(write("'" + inOccam + "'"));
  }

  private static List<Hint> concurrency() {
    String noChannels = "there are no channels: ";
    String shared = noChannels + "share a variable, and wait for it with when ... do ... end";
    String monitor = noChannels + "processes exchange data through the entries of a monitor";
    String arrow = "'<-' is not a symbol of %s";
    return List.of(
        phrase(START + VARIABLE + " *+:?= *+<- *+(?<channel>[\\w.\\[\\]]++)", arrow)
            .edison(shared)
            .concurrentPascal(monitor)
            .superPascal(write("receive({channel}, {variable})"))
            .occam(write("{channel} ? {variable}")),
        phrase(START + "<- *+(?<channel>[\\w.\\[\\]]++)", arrow)
            .edison(shared)
            .concurrentPascal(monitor)
            .superPascal("write receive({channel}, x)")
            .occam(write("{channel} ? ANY")),
        phrase(START + VARIABLE + " *+<- *+(?<name>[a-z][\\w.]*+)" + END, arrow)
            .superPascal(
                "write send({variable}, {name}) or receive({name}, {variable}), with the channel first")
            .occam("write {variable} ! {name} or {name} ? {variable}, with the channel first"),
        phrase(
                START + VARIABLE + " *+<- *+(?<value>(?:(?!\\b(?:do|then)\\b)[^;\\n])+?)" + END,
                arrow)
            .edison("assign with {variable} := {value}; " + shared)
            .concurrentPascal("assign with {variable} := {value}; " + monitor)
            .superPascal("write send({variable}, {value}); ':=' assigns to a variable")
            .occam("write {variable} ! {value} for an output; ':=' assigns to a variable"),
        phrase(START + VARIABLE + " *+->" + VALUE, "'->' is not a symbol of %s")
            .occam(
                Advice.of("write %s for an input, with the channel first", "{variable} ? {value}")),
        phrase(START + VARIABLE + " *+!(?!=)" + VALUE, "'!' sends no message in %s")
            .edison(shared)
            .concurrentPascal(monitor)
            .superPascal(write("send({variable}, {value})")),
        phrase(START + VARIABLE + " *+\\?" + VALUE, "'?' receives no message in %s")
            .edison(shared)
            .concurrentPascal(monitor)
            .superPascal(write("receive({variable}, {value})")),
        phrase(START + "(?:< *+)?(?<word>await)\\b(?! *+:=)" + VALUE, "%s has no 'await'")
            .edison("write when {value} do skip end, or put what must follow at once for skip")
            .concurrentPascal("wait in a monitor: if not ({value}) then delay(q), with a QUEUE q")
            .superPascal("a process waits only for a message: receive(c, x)")
            .occam("a process waits for a message, c ? x, or for one of several in an ALT"),
        phrase(
                START + "(?<word>go|spawn|fork) ++[a-z][\\w.]*+(?: *+\\([^;\\n]*\\))?" + END,
                "this is not how %s starts a process")
            .edison("write cobegin 1 do ... also 2 do ... end")
            .concurrentPascal("declare a variable of a PROCESS type, and start it with INIT")
            .superPascal("write parallel S1 | S2 end")
            .occam("indent the processes below a PAR"),
        names("chan|channel")
            .spoilingTheRest()
            .edison(shared)
            .concurrentPascal(monitor)
            .superPascal(
                "a channel type lists the types of its messages: type channel = *(integer);"),
        names("lock|unlock|acquire|release")
            .spoilingTheRest()
            .edison("only one process at a time is inside any when true do ... end")
            .concurrentPascal(SEMAPHORE_AS_MONITOR)
            .superPascal(SEMAPHORE_AS_PROCESS)
            .occam(SEMAPHORE_AS_PROCESS),
        names("semaphore|sem_t|sem_wait|sem_post|signal|wait|condition|mutex_t|synchronized")
            .spoilingTheRest()
            .edison(SEMAPHORE_IN_EDISON)
            .concurrentPascal(SEMAPHORE_AS_MONITOR)
            .superPascal(SEMAPHORE_AS_PROCESS)
            .occam(SEMAPHORE_AS_PROCESS));
  }

  /** Edison's scanner knows these, and reads on as if the right symbol stood there. */
  private static List<Hint> operators() {
    return List.of(
        operator("==").pascals(Advice.of("'%s' by itself compares", "=")),
        operator("!=").pascals(Advice.of("'not equal' is written '%s'", "<>")),
        operator("&&")
            .concurrentPascal("write (a < b) & (b < c)")
            .superPascal("write (a < b) and (b < c)")
            .occam("write (a < b) AND (b < c)"),
        operator("||").pascals("write (a < b) or (b < c)").occam("write (a < b) OR (b < c)"),
        operator("!").pascals("write 'not'"),
        operator("%")
            .pascals(Advice.of("write '%s'", "mod"))
            .occam(Advice.of("the remainder is written '%s'", "\\")));
  }

  private static Hint operator(String spelling) {
    return phrase(
        "(?<mended>\\Q" + spelling + "\\E)(?:(?!\\b(?:do|then|end)\\b)[^;\\n])*+",
        "'" + spelling + "' is not a symbol of %s");
  }

  private static List<Hint> words() {
    String byIo = "all input and output is done by IO, a character or a line at a time";
    return List.of(
        names("integer").edison(typeCalled("int")),
        names("boolean").edison(typeCalled("bool")),
        names("int|long").pascals(typeCalled("integer")),
        names("bool").pascals(typeCalled("boolean")),
        names("real|float|double")
            .edison("Edison has whole numbers only, of type 'int'")
            .pascals(typeCalled("real")),
        names("string")
            .edison("declare a string type, such as array line [1:80] (char)")
            .concurrentPascal("a string is an ARRAY (.1..n.) OF CHAR, with an even n"),
        names("ord").edison("int(x) gives the ordinal value of x"),
        names("chr").edison("char(n) gives the character with the ordinal value n"),
        names("maxint").edison(Advice.of("the largest integer is %s", "32767")),
        names("result")
            .edison("the result of a function f is the variable 'val f'")
            .pascals("a function f gives its result by f := ..."),
        phrase(
                START
                    + "(?<word>system(?=\\.out)|fmt(?=\\.)|printf|println|puts|putchar)[\\w.]*+ *+\\([^;\\n]*?\\)"
                    + END,
                "%s has no such output")
            .edison("write(c) prints a character, given proc main(proc write(c: char))")
            .concurrentPascal(byIo)
            .superPascal("write writeln('x = ', x)")
            .occam("write screen ! 'a', a character at a time"),
        phrase(
                "(?:\\(|:=) *+(?<phrase>)\" *+\" *+(?=[,);]|$)",
                "double quotes make a comment in %s")
            .concurrentPascal("characters stand between apostrophes, as in 'a'"),
        names("write|writeln|print")
            .edison("output is a parameter of the program: proc main(proc write(c: char))")
            .concurrentPascal(byIo)
            .superPascal("write writeln('x = ', x)")
            .occam("write screen ! 'a', a character at a time"),
        names("read|readln|scanf|getchar")
            .edison("input is a parameter of the program: proc main(proc read(var c: char))")
            .concurrentPascal(byIo)
            .superPascal("write read(x)")
            .occam("write keyboard ? c, a character at a time"));
  }

  private static Advice typeCalled(String name) {
    return Advice.of("the type is called '%s'", name);
  }
}
