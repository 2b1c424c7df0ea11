package io.github.sunramp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("internal", "series", "solar", "plant", "metrics", "smoothing", "synthesis", "fleet", "study");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.github.sunramp");

    @Test
    void eachPackageUsesOnlyThoseAboveIt() {
        String[] packages = LAYERS.stream()
                .map(layer -> "io.github.sunramp." + layer + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackage("io.github.sunramp")
                .should()
                .resideOutsideOfPackages(packages)
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("io.github.sunramp")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
        for (int i = 0; i + 1 < packages.length; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
                    .check(CLASSES);
        }
    }

    @Test
    void roomsDoNotLeanOnEachOther() {
        SlicesRuleDefinition.slices()
                .matching("io.github.sunramp.internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        SlicesRuleDefinition.slices()
                .matching("io.github.sunramp.(*).internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    /** These need a public type's private side, or are named in stored bytes. Any other helper goes into a room. */
    @Test
    void aPublicPackageShowsLittleButItsApi() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isTopLevelClass()
                                && !type.getPackageName().contains("internal")
                                && !isVisible(type))
                        .map(JavaClass::getSimpleName))
                .isSubsetOf(
                        "package-info",
                        "NoticeValues",
                        "Arithmetic",
                        "Days",
                        "Labels",
                        "Pages",
                        "Resampling",
                        "Surfaces",
                        "StoredSummary",
                        "VariabilitySummaryForm",
                        "FilterModel",
                        "OwnModels",
                        "PlantSizing",
                        "StudySettings");
    }

    @Test
    void publicSignaturesNameNoInternalOrThirdPartyType() {
        List<String> signatures = api().map(JavaClass::reflect)
                .flatMap(ArchitectureTest::signatures)
                .toList();
        assertThat(signatures).isNotEmpty().noneMatch(text -> text.matches(".*(\\.internal\\.|\\borg\\.|\\bnet\\.).*"));
    }

    /** A user's compiler infers the common supertypes of two public types, and then cannot reach a hidden one. */
    @Test
    void publicTypesHaveNoHiddenSupertype() {
        assertThat(api().flatMap(type ->
                        Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())))
                .isNotEmpty()
                .allMatch(
                        parent -> isVisible(parent) && !parent.getPackageName().contains("internal"));
    }

    @Test
    void publicClassesAreFinalAndNotRecords() {
        assertThat(api().filter(type -> !type.isInterface() && !type.isEnum()))
                .allMatch(type -> type.getModifiers().contains(JavaModifier.FINAL) && !type.isRecord());
    }

    @Test
    void theLibraryIsAGoodGuest() {
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CLASSES);
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(String.class, "formatted", Object[].class)
                .orShould()
                .callMethod(ZoneId.class, "systemDefault")
                .orShould()
                .callMethod(Thread.class, "start")
                .check(CLASSES);
    }

    private static Stream<JavaClass> api() {
        return CLASSES.stream().filter(type -> !type.getPackageName().contains("internal") && isVisible(type));
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Arrays.stream(type.getMethods()).map(method -> method.toGenericString()),
                        Arrays.stream(type.getConstructors()).map(constructor -> constructor.toGenericString()),
                        Arrays.stream(type.getFields()).map(field -> field.toGenericString()),
                        Arrays.stream(type.getGenericInterfaces()).map(parent -> parent.getTypeName()))
                .flatMap(Function.identity());
    }
}
