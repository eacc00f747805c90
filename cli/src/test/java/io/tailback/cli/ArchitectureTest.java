package io.tailback.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("io.tailback");

    private static final String[] OUTER_MODULES = {"io.tailback.vector..", "io.tailback.blas..", "io.tailback.cli.."};

    @Test
    void arrowsPointOnlyAtTheEngine() {
        for (String module : OUTER_MODULES) {
            classes()
                    .that()
                    .resideInAPackage(module)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage(module)
                    .check(ALL);
        }
    }

    @Test
    void noOneImportsAModelsInternals() {
        List<String> models = ALL.stream()
                .map(type -> type.getPackageName().split("\\.", -1))
                .filter(parts -> parts.length > 3 && parts[3].equals("internal"))
                .map(parts -> "io.tailback." + parts[2])
                .distinct()
                .toList();
        assertTrue(models.contains("io.tailback.turnlane"), models.toString());
        for (String model : models) {
            classes()
                    .that()
                    .resideInAPackage(model + ".internal..")
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage(model + "..")
                    .check(ALL);
        }
    }

    @Test
    void theCommandCallsNoKernel() {
        noClasses()
                .that()
                .resideInAPackage("io.tailback.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.tailback.spi..",
                        "io.tailback.internal.stepping..",
                        "io.tailback.internal.walk..",
                        "org.apache.commons.numbers..",
                        "org.apache.commons.statistics..")
                .check(ALL);
    }

    @Test
    void theEnginePrintsNothing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.tailback.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(ALL);
    }
}
