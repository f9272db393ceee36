package org.obrazac;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.elements.ClassesShould;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Term;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.HeadedTable;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.read.TableContext;
import org.obrazac.table.recognition.SheetRow;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Glossary;

/** Says what each package may use, and keeps sheets and the files of words from a form's computing. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.obrazac");

    /** The classes of forms that declare how a table is recognised, that are a reading step, or that serve only the audit. */
    private static final String SEE_SHEETS =
            ".*(\\.(Area|Book|Division|Equation|Line|Levelling|Network|Transformation)Tables?|Reading|ByHand|WrittenValues)(\\$.*)?";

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

    /** Only a form's declarations and its reading step see a sheet, and only its audit compares what a person typed. */
    @Test
    void aFormComputesFromTablesThatWereRead() {
        computingClasses()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Grid.class, Book.class, SheetTable.class, SheetRow.class, Decider.class, TableContext.class)
                .check(CLASSES);
    }

    /** Stored tables must keep their meaning when the files of words change. */
    @Test
    void aFormComputesWithoutLookingWordsUp() {
        computingClasses()
                .accessTargetWhere(target(nameMatching("matches|isWrittenAs|has|resembles|enter"))
                        .and(target(owner(belongToAnyOf(Term.class, Glossary.class)))))
                .orShould()
                .accessTargetWhere(
                        target(nameMatching("is|has|isKnownWord")).and(target(owner(belongToAnyOf(Heading.class)))))
                .check(CLASSES);
    }

    private static ClassesShould computingClasses() {
        return noClasses()
                .that()
                .resideInAPackage("org.obrazac.forms..")
                .and()
                .haveNameNotMatching(SEE_SHEETS)
                .should();
    }

    @Test
    void aTableThatWasReadHoldsNoSheet() {
        noClasses()
                .that()
                .belongToAnyOf(
                        Contents.class,
                        TableContext.class,
                        HeadedTable.class,
                        Table.class,
                        Row.class,
                        Setting.class,
                        Field.class,
                        ConfirmableFindings.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Grid.class, Book.class, SheetTable.class, SheetRow.class)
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
