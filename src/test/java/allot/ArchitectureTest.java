package allot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.Internal;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "model",
          "mechanism",
          "solver",
          "axiom",
          "measure",
          "claim",
          "search",
          "evidence",
          "study",
          "format",
          "check",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importUrl(Internal.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "allot." + layer + "..").toArray(String[]::new);
  }

  @Test
  void aPackageImportsOnlyThoseAboveIt() {
    for (int layer = 0; layer + 1 < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage("allot." + LAYERS.get(layer) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(layer + 1, LAYERS.size())))
          .check(CLASSES);
    }
  }

  @Test
  void theCheckerSharesNoCodeWithTheEngine() {
    noClasses()
        .that()
        .resideInAPackage("allot.check..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("check"))))
        .check(CLASSES);
  }

  @Test
  void onlyTheSolverPackageImportsOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("allot.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CLASSES);
  }

  @Test
  void nullAwaySeesEveryPackage() {
    for (JavaClass type : CLASSES) {
      assertTrue(type.getPackage().isAnnotatedWith(NullMarked.class), type.getPackageName());
    }
  }

  /** A released line may never leave public-api.txt, and a new one is a new promise. */
  @Test
  void thePublicApiIsWhatWasPromised() throws IOException {
    Set<String> api = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      if (isPromised(type)) {
        api.add(type.getName());
        for (JavaMember member : type.getMembers()) {
          boolean fromObject = List.of("equals", "hashCode", "toString").contains(member.getName());
          if (member.getModifiers().contains(JavaModifier.PUBLIC)
              && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
              && !member.isAnnotatedWith(Internal.class)
              && !fromObject) {
            api.add(member.getFullName());
          }
        }
      }
    }
    Files.write(Path.of("target", "public-api.txt"), api);
    assertEquals(
        String.join("\n", Files.readAllLines(Path.of("src/test/resources/public-api.txt"))),
        String.join("\n", api),
        "compare with target/public-api.txt");
  }

  private static boolean isPromised(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ArchitectureTest::isPromised).orElse(true);
  }
}
