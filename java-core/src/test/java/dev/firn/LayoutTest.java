package dev.firn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports run one way. The one way back is from the API to its families. */
class LayoutTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .importUrl(Freeze.class.getProtectionDomain().getCodeSource().getLocation());

  /** Each package may use those before it. */
  private static final ImmutableList<String> LAYERS =
      ImmutableList.of(
              "",
              ".structure",
              ".structure.vector",
              ".structure.btree",
              ".structure.collision",
              ".structure.trie",
              ".structure.flat",
              ".structure.radix",
              ".common",
              ".serial",
              ".list",
              ".view",
              ".hashed",
              ".sorted",
              ".multimap",
              ".bimap",
              ".longmap",
              ".array",
              ".ops")
          .map(name -> "dev.firn.internal" + name);

  private static String[] array(List<String> packages) {
    return packages.toArray(String[]::new);
  }

  @Test
  void everyPackageIsALayer() {
    classes()
        .should()
        .resideInAnyPackage(array(LAYERS.adding("dev.firn")))
        .orShould()
        .haveSimpleName("module-info")
        .check(CORE);
  }

  @Test
  void noPackageUsesALaterOne() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(array(LAYERS.drop(i + 1)))
          .check(CORE);
    }
  }

  @Test
  void theStructuresKnowNothingOfTheApi() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.firn.internal", "dev.firn.internal.structure..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.firn")
        .check(CORE);
  }

  @Test
  void theApiAndTheTransformationsKnowNothingOfTheStructures() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.firn", "dev.firn.internal.ops")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.firn.internal.structure..")
        .check(CORE);
  }

  @Test
  void theExportedPackageHoldsOnlyPublicTypes() {
    for (JavaClass type : CORE) {
      assertTrue(
          !type.getPackageName().equals("dev.firn")
              || type.getName().matches(".*(-info|\\.Former_\\w+)")
              || type.isEquivalentTo(Reversible.class)
              || type.getSuperclass()
                  .map(parent -> parent.getName().contains("Former_"))
                  .orElse(false)
              || Modifier.isPublic(type.reflect().getModifiers()),
          type.getName());
    }
  }
}
