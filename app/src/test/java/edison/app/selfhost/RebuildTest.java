package edison.app.selfhost;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.session.run.Engine;
import edison.compiler.alva.Alva;
import edison.compiler.source.SourceText;
import edison.disks.SampleDisks;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The system makes itself from its source diskettes, by nothing but typed commands. */
class RebuildTest {
  private static final List<String> COMPILER =
      List.of("compile", "edison1", "edison2", "edison3", "edison4");

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theCompilerIsItsOwnFixedPoint(Engine engine) throws IOException {
    Bench bench = new Bench(engine);
    Map<String, FileContent> first = replaceCompiler(bench);
    Map<String, FileContent> second = replaceCompiler(bench);
    assertThat(second).isEqualTo(first);
    for (String name : COMPILER) {
      assertThat(first.get(name).bytes()).as(name).isEqualTo(SampleDisks.code(name).toBytes());
    }
  }

  private static Map<String, FileContent> replaceCompiler(Bench bench) throws IOException {
    for (String name : COMPILER) {
      bench.insert(sourceOf(name));
      succeed(bench, "compile %stext new%s 0 no".formatted(name, name));
    }
    Map<String, FileContent> made = new LinkedHashMap<>();
    for (String name : COMPILER) {
      succeed(bench, "unprotect 0 " + name + " delete 0 " + name);
      assertThat(bench.file(0, name)).isEmpty();
      succeed(bench, "rename 0 new" + name + " " + name);
      made.put(name, bench.file(0, name).orElseThrow());
    }
    return made;
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aDisketteWithARebuiltKernelAndSystemBoots(Engine engine) throws IOException {
    Bench bench = new Bench(engine);
    bench.insert(sourceOf("system"));
    succeed(bench, "compile systemtext system 0 no");
    bench.insert(sourceOf("kernel"));
    succeed(bench, "alva kerneltext kernel 0");
    Diskette fresh = Diskette.empty();
    bench.insert(fresh);
    succeed(bench, "newkernel 1 kernel newsystem 1 system copy help help 1");

    SourceText kernel = SourceText.of("kernel.alva", SampleDisks.wholeText("kernel"));
    assertThat(bench.file(0, "kernel").orElseThrow().bytes())
        .isEqualTo(Alva.assemble(kernel).image());
    assertThat(bench.file(0, "system").orElseThrow().bytes())
        .isEqualTo(SampleDisks.code("system").toBytes());
    assertThat(new Bench(engine, fresh).type("slist 0\n"))
        .contains("help         protected", "1 entries");
  }

  @Test
  void everyTextOnASourceDisketteCompilesThereToWhatIsShipped() throws IOException {
    Bench bench = new Bench(Engine.CORE);
    for (Diskette sources : SampleDisks.sources()) {
      assertThat(sources.freePages()).isLessThan(Geometry.FILE_PAGES);
      bench.insert(sources);
      for (String text : bench.names(1)) {
        if (!text.equals("kerneltext")) {
          succeed(bench, "compile " + text + " code 1 no");
          assertThat(bench.file(1, "code"))
              .as(text)
              .isEqualTo(Cases.hostCode(bench.file(1, text).orElseThrow().text()));
        }
      }
    }
  }

  private static Diskette sourceOf(String program) throws IOException {
    FileName text = FileName.of(program + "text");
    return SampleDisks.sources().stream()
        .filter(sources -> sources.find(text).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private static void succeed(Bench bench, String commands) {
    assertThat(bench.type(commands + "\n")).doesNotContain("errors").endsWith("Command = ");
  }
}
