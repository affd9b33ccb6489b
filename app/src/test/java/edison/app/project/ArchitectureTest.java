package edison.app.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of docs/internals/architecture.md that the module declarations cannot state. */
class ArchitectureTest {
  private static final Pattern TEST_CODE = Pattern.compile(".*[/-]test(-classes)?/edison/.*");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TEST_CODE))
          .importPackages("edison");

  static List<Layers> modules() {
    return List.of(
        new Layers(
            "edison.vm",
            """
            . code device host vt52
            symbols text diskette pdp11 solo
            core.register supervisor
            core.optimiser
            core.loader
            core.memory
            core.process
            core.process.cobegin core.process.tasks core.interpreter
            core
            inspect
            stepping
            search debug
            """),
        new Layers(
            "edison.compiler",
            """
            source
            diagnostic scope
            . scan flow
            emit editing
            pascal..
            edison.. occam.. superpascal.. concurrentpascal.. alva..
            registry
            """),
        new Layers(
            "edison.disks",
            """
            .
            prefix
            build
            """),
        new Layers(
            "edison.panel",
            """
            machine
            swing
            front inspect terminal
            .
            """),
        new Layers(
            "edison.app",
            """
            home
            session.report
            session.program session.drives
            session.run
            session.debug
            session.search
            session.mark
            io workbench..
            console lsp simh
            cli..
            .
            """),
        new Layers(
            "edison.app.workbench",
            """
            look settings
            document layout manual scene
            editor listing drives run
            diskettes debug foreign
            files welcome debugview mark
            window
            .
            """));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyPackageIsInALayer(Layers layers) {
    classes()
        .that()
        .resideInAPackage(layers.module() + "..")
        .should()
        .resideInAnyPackage(layers.patterns(part -> true))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aPartUsesOnlyTheLayersBelowIt(Layers layers) {
    for (Layers.Part part : layers.parts()) {
      noClasses()
          .that()
          .resideInAPackage(part.pattern())
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              layers.patterns(other -> other.layer() >= part.layer() && !other.equals(part)))
          .check(PRODUCT);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("edison.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyViewsKnowSwing() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "edison.vm..",
            "edison.compiler..",
            "edison.disks..",
            "edison.panel.machine",
            "edison.app.session..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "java.awt..")
        .check(PRODUCT);
  }

  @Test
  void theCompilerKnowsOnlyTheCodeAndItsDebugTables() {
    classes()
        .that()
        .resideInAPackage("edison.compiler..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("edison.compiler..", "edison.vm.code", "edison.vm.symbols", "java..")
        .check(PRODUCT);
  }

  @Test
  void theMachineAndTheCompilerPrintNothing() {
    noClasses()
        .that()
        .resideInAnyPackage("edison.vm..", "edison.compiler..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  @Test
  void theSessionLayerKnowsNoCommandLine() {
    noClasses()
        .that()
        .resideInAPackage("edison.app.session..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.jline..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheServerKnowsItsLibraryAndOnlyItsCommandKnowsTheServer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("edison.app.lsp")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "com.google.gson..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("edison.app.lsp")
        .and()
        .doNotHaveSimpleName("LspCommand")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("edison.app.lsp")
        .check(PRODUCT);
  }

  @Test
  void theSessionLayerPrintsNothing() {
    noClasses()
        .that()
        .resideInAPackage("edison.app.session..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  /** japicmp compares the classes of these packages, but does not read module declarations. */
  @ParameterizedTest
  @CsvSource({
    "vm, edison.vm edison.vm.device edison.vm.pdp11 edison.vm.vt52",
    "pdp11-panel, edison.panel edison.panel.machine edison.panel.terminal"
  })
  void thePromisedPackagesAndNoOthersAreExportedToEveryone(String module, String packages)
      throws IOException {
    String declaration =
        Files.readString(Cli.ROOT.resolve(module + "/src/main/java/module-info.java"));

    assertThat(
            Pattern.compile("exports ([\\w.]+);")
                .matcher(declaration)
                .results()
                .map(match -> match.group(1)))
        .containsExactlyInAnyOrder(packages.split(" ", -1));
  }

  /**
   * A module's packages, a layer on each line from the bottom up. A name that ends in two dots
   * takes in the packages below it, and one dot is the module's own package.
   */
  private record Layers(String module, String lines) {
    /** A package, or a tree of them, that is named on a line. */
    private record Part(String pattern, int layer) {}

    List<Part> parts() {
      List<Part> parts = new ArrayList<>();
      List<String> layers = lines.lines().toList();
      for (int layer = 0; layer < layers.size(); layer++) {
        for (String name : layers.get(layer).split(" +", -1)) {
          parts.add(new Part(name.equals(".") ? module : module + "." + name, layer));
        }
      }
      return parts;
    }

    String[] patterns(Predicate<Part> chosen) {
      return parts().stream().filter(chosen).map(Part::pattern).toArray(String[]::new);
    }

    @Override
    public String toString() {
      return module;
    }
  }
}
