package org.obrazac.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes the group codes of a DXF file, and the handles, class names and tables that release 2000 needs around its entities. */
final class DxfTags {
    /** The name under which our extended data stand. */
    static final String APPLICATION = "OBRAZAC";

    private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");

    /** Above any handle that is given out. */
    private static final String HANDLE_SEED = "7FFFFFFF";

    private final StringBuilder out = new StringBuilder();
    private final DxfDialect dialect;
    private final boolean release2000;
    private int handles = 0x20;
    private final List<String> spaceHandles = List.of(newHandle(), newHandle());

    /**
     * Writes all that precedes the entities.
     *
     * @param extended whether any will have extended data, whose application must be declared
     */
    DxfTags(DxfDialect dialect, List<String> layers, boolean extended) {
        this.dialect = dialect;
        this.release2000 = dialect == DxfDialect.UNICODE;
        section("HEADER").tag(9, "$ACADVER").tag(1, dialect.version());
        tag(9, "$DWGCODEPAGE").tag(3, dialect.codePage());
        if (release2000) {
            tag(9, "$HANDSEED").tag(5, HANDLE_SEED).tag(0, "ENDSEC");
            section("CLASSES").tag(0, "ENDSEC");
            tables(layers);
            blocks();
        } else if (extended) {
            tag(0, "ENDSEC").section("TABLES").tag(0, "TABLE").tag(2, "APPID").tag(70, "2");
            Stream.of("ACAD", APPLICATION)
                    .forEach(name -> tag(0, "APPID").tag(2, name).tag(70, "0"));
            tag(0, "ENDTAB");
        }
        tag(0, "ENDSEC").section("ENTITIES");
    }

    DxfTags tag(int code, String value) {
        out.append(String.format(Locale.ROOT, "%3d\r\n%s\r\n", code, value));
        return this;
    }

    /** Begins an entity of the model, and gives its handle. The classes are those below AcDbEntity. */
    String entity(String type, String layer, String... classes) {
        return part(spaceHandles.get(0), type, layer, classes);
    }

    /** Begins an entity that belongs to another, as a vertex does to its polyline. */
    String part(String owner, String type, String layer, String... classes) {
        String handle = newHandle();
        tag(0, type);
        if (release2000) {
            tag(5, handle).tag(330, owner);
        }
        subclass("AcDbEntity").tag(8, layer);
        for (String name : classes) {
            subclass(name);
        }
        return handle;
    }

    DxfTags subclass(String name) {
        return release2000 ? tag(100, name) : this;
    }

    /** Writes all that follows the entities, and gives the file. */
    byte[] finish() {
        tag(0, "ENDSEC");
        if (release2000) {
            String root = newHandle();
            String groups = newHandle();
            section("OBJECTS").dictionary(root, "0").tag(3, "ACAD_GROUP").tag(350, groups);
            dictionary(groups, root).tag(0, "ENDSEC");
        }
        return tag(0, "EOF").out.toString().getBytes(dialect.charset());
    }

    private String newHandle() {
        return Integer.toHexString(handles++).toUpperCase(Locale.ROOT);
    }

    private DxfTags section(String name) {
        return tag(0, "SECTION").tag(2, name);
    }

    private DxfTags dictionary(String handle, String owner) {
        return tag(0, "DICTIONARY")
                .tag(5, handle)
                .tag(330, owner)
                .subclass("AcDbDictionary")
                .tag(281, "1");
    }

    private void tables(List<String> layers) {
        section("TABLES");
        for (String empty : List.of("VPORT", "VIEW", "UCS")) {
            table(empty, 0);
            tag(0, "ENDTAB");
        }
        String table = table("LTYPE", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            entry(table, "LTYPE", newHandle(), "Linetype", name);
            tag(70, "0").tag(3, "").tag(72, "65").tag(73, "0").tag(40, "0.0");
        }
        table = tag(0, "ENDTAB").table("LAYER", layers.size());
        for (String name : layers) {
            entry(table, "LAYER", newHandle(), "Layer", name)
                    .tag(70, "0")
                    .tag(62, "7")
                    .tag(6, "Continuous");
            tag(390, "F");
        }
        table = tag(0, "ENDTAB").table("STYLE", 1);
        entry(table, "STYLE", newHandle(), "TextStyle", "Standard")
                .tag(70, "0")
                .tag(40, "0.0")
                .tag(41, "1.0");
        tag(50, "0.0").tag(71, "0").tag(42, "1.0").tag(3, "arial.ttf").tag(4, "");
        table = tag(0, "ENDTAB").table("APPID", 2);
        for (String name : List.of("ACAD", APPLICATION)) {
            entry(table, "APPID", newHandle(), "RegApp", name).tag(70, "0");
        }
        table = tag(0, "ENDTAB").table("DIMSTYLE", 1);
        subclass("AcDbDimStyleTable")
                .entry(table, "DIMSTYLE", newHandle(), "DimStyle", "Standard")
                .tag(70, "0");
        table = tag(0, "ENDTAB").table("BLOCK_RECORD", SPACES.size());
        for (int i = 0; i < SPACES.size(); i++) {
            entry(table, "BLOCK_RECORD", spaceHandles.get(i), "Block", SPACES.get(i));
        }
        tag(0, "ENDTAB").tag(0, "ENDSEC");
    }

    private String table(String name, int entries) {
        String handle = newHandle();
        tag(0, "TABLE").tag(2, name).tag(5, handle).tag(330, "0");
        subclass("AcDbSymbolTable").tag(70, String.valueOf(entries));
        return handle;
    }

    private DxfTags entry(String table, String type, String handle, String kind, String name) {
        tag(0, type).tag(type.equals("DIMSTYLE") ? 105 : 5, handle).tag(330, table);
        return subclass("AcDbSymbolTableRecord")
                .subclass("AcDb" + kind + "TableRecord")
                .tag(2, name);
    }

    private void blocks() {
        section("BLOCKS");
        for (int i = 0; i < SPACES.size(); i++) {
            part(spaceHandles.get(i), "BLOCK", "0", "AcDbBlockBegin");
            tag(2, SPACES.get(i)).tag(70, "0").tag(10, "0.0").tag(20, "0.0").tag(30, "0.0");
            tag(3, SPACES.get(i)).tag(1, "");
            part(spaceHandles.get(i), "ENDBLK", "0", "AcDbBlockEnd");
        }
    }
}
