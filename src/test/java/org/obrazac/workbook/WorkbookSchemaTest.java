package org.obrazac.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obrazac.testing.Workbooks.cell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Result;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.workbook.xlsx.Zip;
import org.xml.sax.SAXException;

/** Every kind of workbook that we write is held against the ECMA-376 schemas. Excel offers to repair one that breaks them. */
class WorkbookSchemaTest {
    private static final String PARCEL = "Parcel|Point|Y|X|Area\nA|1|0|0|41\n|2|8|0\n|3|8|10\n";
    private static Schema schema;

    @TempDir
    Path folder;

    @BeforeAll
    static void readSchemas() throws SAXException {
        SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        schema = factory.newSchema(Stream.of("sml", "shared-documentPropertiesExtended")
                .map(name -> Path.of("target/schemas/org/apache/poi/schemas/ooxml/src", name + ".xsd"))
                .map(file -> new StreamSource(file.toFile()))
                .toArray(Source[]::new));
    }

    /** xml:space is XML's own, and Excel writes it too, though the schemas do not list it. */
    private static List<String> violations(Map<String, byte[]> parts) throws IOException {
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
            if (part.getKey().matches("xl/.*\\.xml|docProps/app\\.xml")) {
                String xml = new String(part.getValue(), StandardCharsets.UTF_8).replace(" xml:space=\"preserve\"", "");
                try {
                    schema.newValidator()
                            .validate(new StreamSource(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8))));
                } catch (SAXException e) {
                    found.add(part.getKey() + ": " + e.getMessage());
                }
            }
        }
        return found;
    }

    private Obrazac obrazac(String language) {
        return new Obrazac(
                Options.defaults().withPdf(false).withLanguage(language).withOutputFolder(folder));
    }

    private static Path valid(Result result) throws IOException {
        assertThat(result.files()).as("%s", result.summary()).isNotEmpty();
        Path file = result.files().get(0);
        Map<String, byte[]> parts = Zip.unpack(Files.readAllBytes(file));
        assertThat(parts).containsKeys("xl/workbook.xml", "xl/styles.xml", "xl/worksheets/sheet1.xml");
        assertThat(violations(parts)).as("%s", file).isEmpty();
        return file;
    }

    static List<String> samples() throws IOException {
        return Samples.names();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aFilledCopyAndItsRenewalInAnotherLanguage(String sample) throws IOException {
        valid(obrazac("sr-Cyrl").compute(valid(obrazac("en").compute(Samples.file(sample)))));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aCopyWithFormulasAndItsRenewal(String sample) throws IOException {
        Obrazac withFormulas =
                new Obrazac(Options.defaults().withPdf(false).withFormulas(true).withOutputFolder(folder));
        valid(withFormulas.compute(valid(withFormulas.compute(Samples.file(sample)))));
    }

    @Test
    void theBlanks() throws IOException {
        valid(obrazac("sr-Latn").blank(Obrazac.forms()));
    }

    @Test
    void anAuditsMarkedCopyAndSummary() throws IOException {
        Path input = Workbooks.write(folder.resolve("slip.xlsx"), PARCEL);
        Result audit = obrazac("en").audit(input);
        assertThat(Zip.unpack(Files.readAllBytes(valid(audit)))).containsKey("xl/comments1.xml");
        valid(obrazac("en").summarise(Map.of(input, audit)));
    }

    @Test
    void aFailedJobWithMacrosAndFormulas() throws IOException {
        Path input = Workbooks.write(folder.resolve("failing.xlsm"), PARCEL + "|4|9|5\n== Mine\nnotes");
        valid(obrazac("en").compute(Workbooks.edit(input, book -> {
            ((XSSFWorkbook) book).setWorkbookType(XSSFWorkbookType.XLSM);
            cell(book, "Mine!B1").setCellFormula("S!E2*2");
            cell(book, "Mine!C1").setCellFormula("S!E2&\" <m²>\"");
            cell(book, "Mine!D1").setCellFormula("S!E2/0");
        })));
    }

    @Test
    void theCopiesOfOtherFormats() throws IOException {
        valid(obrazac("en").compute(Files.writeString(folder.resolve("list.csv"), PARCEL.replace('|', ';'))));
        valid(obrazac("en").compute(Files.writeString(folder.resolve("points.txt"), "1 10.5 20.5\n2 30.5 40.5\n")));
        valid(obrazac("en").compute(Files.writeString(folder.resolve("net.gkf"), """
                <?xml version="1.0"?><gama-local><network><points-observations distance-stdev="5">
                <point id="A" y="0" x="0" fix="xy"/><point id="B" y="60" x="0" fix="xy"/><point id="C" y="0" x="80" fix="xy"/>
                <point id="P" y="60" x="80" adj="xy"/><obs from="P"><distance to="A" val="100.002"/>
                <distance to="B" val="80"/><distance to="C" val="60"/></obs></points-observations></network></gama-local>
                """)));
        Path open = folder.resolve("open.ods");
        try (OutputStream out = Files.newOutputStream(open)) {
            out.write(Zip.pack(
                    Map.of(
                            "mimetype",
                            "application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8),
                            "content.xml",
                            ("<content><table name='S'><table-row><table-cell><p>"
                                            + PARCEL.strip()
                                                    .replace("|", "</p></table-cell><table-cell><p>")
                                                    .replace(
                                                            "\n",
                                                            "</p></table-cell></table-row><table-row><table-cell><p>")
                                            + "</p></table-cell></table-row></table></content>")
                                    .getBytes(StandardCharsets.UTF_8)),
                    1));
        }
        valid(obrazac("en").compute(open));
    }

    @Test
    void aColourWithoutItsAlphaIsFound() throws IOException {
        Map<String, byte[]> parts =
                Zip.unpack(Files.readAllBytes(Path.of("src/test/resources/releases/1.0.0/traverse.filled.xlsx")));
        assertThat(violations(parts)).singleElement().asString().contains("xl/styles.xml", "DCEEFB");
    }
}
