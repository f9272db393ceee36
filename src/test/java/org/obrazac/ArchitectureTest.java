package org.obrazac;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of packages in docs/development.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.obrazac");

    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("text", ""),
            Map.entry("core", ""),
            Map.entry("sheet", "text"),
            Map.entry("table", "text sheet"),
            Map.entry("workbook", "text sheet table"),
            Map.entry("input", "text core sheet table workbook"),
            Map.entry("report", "text core"),
            Map.entry("result", "text core sheet table report"),
Map.entry("engine", "text core sheet table workbook input report result"),
            Map.entry("forms", "text core sheet table workbook report result engine"),
            Map.entry("protocol", "text report"),
            Map.entry("signature", "text protocol"),
            Map.entry("export", "text core report"),
            Map.entry("verify", "text sheet input report engine forms protocol signature"),
            Map.entry("addin", "text"),
            Map.entry(
                    "job",
                    "text sheet table workbook input report result engine forms protocol signature export verify addin"),
            Map.entry("server", "text job signature"),
            Map.entry("cli", "text job server"));

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        LayeredArchitecture layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String name : MAY_USE.keySet()) {
            layers = layers.layer(name).definedBy("org.obrazac." + name + "..");
        }
        for (Map.Entry<String, String> rule : MAY_USE.entrySet()) {
            layers = rule.getValue().isEmpty()
                    ? layers.whereLayer(rule.getKey()).mayNotAccessAnyLayer()
                    : layers.whereLayer(rule.getKey())
                            .mayOnlyAccessLayers(rule.getValue().split(" "));
        }
        layers.check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.poi.., workbook input",
        "org.locationtech.., core",
        "org.apache.commons.csv.., export input",
        "freemarker.., protocol",
        "com.lowagie.., protocol signature",
        "org.bouncycastle.., signature",
        "eu.europa.esig.., signature",
        "picocli.., cli"
    })
    void eachLibraryStaysInItsPackages(String library, String packages) {
        String[] allowed = Arrays.stream(packages.split(" "))
                .map(name -> "org.obrazac." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(allowed)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.obrazac.cli")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }
}
