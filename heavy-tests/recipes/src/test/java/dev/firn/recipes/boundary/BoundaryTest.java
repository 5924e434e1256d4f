package dev.firn.recipes.boundary;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMembers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableMultimap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

public class BoundaryTest {
  // recipe
  static ArchRule onlyFirnCollectionsIn(String packages) {
    DescribedPredicate<JavaClass> writable =
        assignableTo(Collection.class)
            .or(assignableTo(Map.class))
            .and(not(assignableTo(ReadOnlyCollection.class)))
            .and(not(assignableTo(ReadOnlyMap.class)))
            .and(not(assignableTo("kotlin.enums.EnumEntries")));
    return noMembers()
        .that()
        .haveModifier(PUBLIC)
        .or()
        .haveModifier(PROTECTED)
        .and()
        .haveNameNotMatching(".*\\$.*") // Kotlin's internal and generated members
        .and()
        .areDeclaredInClassesThat(resideInAPackage(packages).and(modifier(PUBLIC)))
        .should(
            be(
                DescribedPredicate.<JavaMember>describe(
                    "declared with a collection that may be writable",
                    member -> member.getAllInvolvedRawTypes().stream().anyMatch(writable))));
  }

  // end

  public interface Sound {
    ImmutableMap<String, ImmutableList<Integer>> nested(ReadOnlyList<String> view);

    ImmutableSortedSet<String> sorted(Iterable<String> anything);

    ImmutableMultimap<String, Integer> groups();
  }

  public static class Hidden {
    final List<String> inside = new ArrayList<>();

    public ReadOnlyList<String> names() {
      return ReadOnlyList.viewOf(inside);
    }
  }

  interface NotPublic {
    List<String> names();
  }

  public abstract static class Leaks {
    public final Set<String> field = Set.of();

    public Leaks(Collection<String> constructor) {}

    public abstract List<String> result();

    public abstract void parameter(Map<String, String> map);

    public abstract ImmutableList<List<String>> argument();

    public abstract Optional<? extends Set<String>> wildcard();

    public abstract <T extends List<String>> void bound(T list);

    public abstract List<String>[] array();

    public abstract ConcurrentHashMap<String, String> subpackage();

    public abstract ImmutableList.Builder<String> builder();

    protected abstract List<String> forSubclasses();
  }

  private static List<String> faults(String packages, Class<?>... types) {
    return onlyFirnCollectionsIn(packages)
        .allowEmptyShould(true)
        .evaluate(new ClassFileImporter().importClasses(types))
        .getFailureReport()
        .getDetails();
  }

  @Test
  void firnsTypesAndWhatIsNotPublicPass() {
    assertEquals(
        List.of(),
        faults(
            "..boundary..",
            Sound.class,
            Hidden.class,
            NotPublic.class,
            KotlinSound.class,
            KotlinEnum.class));
  }

  @Test
  void eachPlaceThatExposesAnotherCollectionIsNamed() {
    List<String> faults = faults("..boundary..", Leaks.class);
    List<String> members =
        List.of(
            "field",
            "<init>",
            "result",
            "parameter",
            "argument",
            "wildcard",
            "bound",
            "array",
            "subpackage",
            "builder",
            "forSubclasses");
    for (String member : members) {
      assertTrue(
          faults.stream().anyMatch(fault -> fault.contains("Leaks." + member)),
          member + " in " + faults);
    }
    assertEquals(members.size(), faults.size());
  }

  @Test
  void kotlinsOwnListIsSuchACollection() {
    assertTrue(faults("..boundary..", KotlinLeak.class).toString().contains("getNames"));
  }

  @Test
  void otherPackagesAreLeftAlone() {
    assertEquals(List.of(), faults("..api..", Leaks.class));
  }
}
