package edison.app.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/internals/architecture.md that the module declarations cannot state. */
class ArchitectureTest {
  private static final Pattern TEST_CODE = Pattern.compile(".*[/-]test(-classes)?/edison/.*");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TEST_CODE))
          .importPackages("edison");

  @Test
  void packagesFormNoCycle() {
    slices().matching("edison.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyViewsKnowSwing() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "edison.vm..", "edison.compiler..", "edison.disks..", "edison.panel.machine")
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

  @ParameterizedTest
  @ValueSource(strings = {"alva", "concurrentpascal", "edison", "occam", "superpascal"})
  void withinTheCompilerOnlyTheRegistryUsesALanguage(String language) {
    String frontEnd = "edison.compiler." + language + "..";
    noClasses()
        .that()
        .resideInAPackage("edison.compiler..")
        .and()
        .resideOutsideOfPackages(frontEnd, "edison.compiler.registry")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(frontEnd)
        .check(PRODUCT);
  }
}
