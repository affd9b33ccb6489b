package edison.bench.core;

import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.Verifier;
import edison.vm.core.Launch;
import edison.vm.core.loader.Translator;
import edison.vm.core.register.RegisterCode;
import edison.vm.core.register.Style;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Takes a text all the way to register code. The longer text nearly fills an object file. */
@State(Scope.Thread)
public class Compiling {
  private static final String PROCEDURE =
      """
        proc searchN(var items: table; wanted: int): int
        var low, high, middle: int
        begin "binary search" low := 1; high := 100;
          while low < high do
            middle := (low + high) div 2;
            if items[middle] < wanted do low := middle + 1
            else true do high := middle
            end
          end;
          val searchN := low
        end
      """;

  @Param({"12", "120"})
  public int procedures;

  private String text;

  /** JMH makes one for each length of text. */
  public Compiling() {}

  static String textOf(int procedures) {
    StringBuilder text = new StringBuilder("proc main\n  array table [1:100] (int)\n");
    for (int number = 1; number <= procedures; number++) {
      text.append(PROCEDURE.replace("searchN", "search" + number));
    }
    return text.append("begin skip end\n").toString();
  }

  @Setup
  public void write() {
    text = textOf(procedures);
  }

  @Benchmark
  public RegisterCode compileAndLoad() throws InvalidCodeException {
    ObjectCode code =
        Languages.compile(SourceText.of("search.edison", text)).program().orElseThrow().code();
    Architecture machine = Architecture.PDP11;
    return Translator.translate(
        Verifier.verify(code, machine), Launch.placementOf(code, machine), Style.FAST);
  }
}
