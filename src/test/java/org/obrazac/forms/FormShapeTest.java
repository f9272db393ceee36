package org.obrazac.forms;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.obrazac.engine.output.Cells;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.sheet.ComputedCell;

/** Keeps the forms to result tables, so that no result is stated twice. */
class FormShapeTest {
    private static final JavaClasses FORMS = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.obrazac.forms");

    @Test
    void noFormMakesWhatFollowsFromAResultTable() {
        noClasses()
                .should()
                .callConstructorWhere(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.belongToAnyOf(
                        Listing.class, Cited.class, Control.class, Headline.class, Section.class, ComputedCell.class)))
                .orShould()
                .accessClassesThat()
                .belongToAnyOf(Listing.Entry.class, Cells.class)
                .check(FORMS);
    }

    @Test
    void noFormUsesAnother() {
        slices().matching("org.obrazac.forms.(*)..")
                .should()
                .notDependOnEachOther()
                .check(FORMS);
    }
}
