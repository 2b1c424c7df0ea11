package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "io.github.sunramp.io";
    /** In the order of the data. A format states facts in the terms of the rooms before it, and read leads through all. */
    private static final List<String> READER =
            List.of("text", "table", "time", "value", "workbook", "grid", "format", "read");

    private static final Map<String, List<String>> OTHERS =
            Map.of("layout", List.of("text", "value"), "export", List.of("text", "value"));
    /** Both jars take the same version for the sake of these. */
    private static final Set<String> CORE_INTERNALS = Set.of(
            "Checks",
            "Interrupts",
            "Notices",
            "Refusals",
            "FeedOrder",
            "StampRules",
            "Grids",
            "Coordinates",
            "LoggerMarkers",
            "Unit",
            "Quantity",
            "LabelText");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(API);

    @Test
    void eachRoomUsesOnlyThoseBeforeIt() {
        assertThat(CLASSES.stream().map(ArchitectureTest::room).distinct())
                .allMatch(room -> room.isEmpty() || READER.contains(room) || OTHERS.containsKey(room));
        assertThat(dependencies().filter(use -> !room(use.getOriginClass()).isEmpty()))
                .isNotEmpty()
                .allMatch(use -> {
                    String from = room(use.getOriginClass());
                    String to = room(use.getTargetClass());
                    return to.isEmpty()
                            || to.equals(from)
                            || (OTHERS.containsKey(from) ? OTHERS.get(from) : READER.subList(0, READER.indexOf(from)))
                                    .contains(to);
                });
    }

    @Test
    void noRoomCallsBackIntoThePublicPackage() {
        assertThat(dependencies()
                        .filter(use -> !room(use.getOriginClass()).isEmpty())
                        .map(use -> use.getTargetClass().getBaseComponentType())
                        .filter(type -> type.getPackageName().equals(API)))
                .allMatch(type -> type.isEquivalentTo(DateOrder.class));
    }

    @Test
    void thePublicPackageHoldsOnlyItsApi() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals(API)
                                && type.isTopLevelClass()
                                && !type.getSimpleName().equals("package-info")))
                .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .allSatisfy(type -> assertThat(type.reflect().getMethods())
                        .noneMatch(method -> method.toGenericString().contains(".internal.")));
    }

    @Test
    void fewOfCoresInternalsAreUsed() {
        assertThat(dependencies()
                        .map(Dependency::getTargetClass)
                        .filter(type -> type.getName().matches("io\\.github\\.sunramp\\.(?!io\\.).*internal\\..*"))
                        .map(JavaClass::getSimpleName)
                        .distinct())
                .isSubsetOf(CORE_INTERNALS);
    }

    private static Stream<Dependency> dependencies() {
        return CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
    }

    private static String room(JavaClass type) {
        String prefix = API + ".internal.";
        return type.getPackageName().startsWith(prefix) ? type.getPackageName().substring(prefix.length()) : "";
    }
}
