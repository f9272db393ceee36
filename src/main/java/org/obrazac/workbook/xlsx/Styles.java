package org.obrazac.workbook.xlsx;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Color;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet.Style;

/** The cell styles that we add to a workbook, each made once. */
public final class Styles {
    public static final String TINT_HEX = "DCEEFB";

    private static final byte[] TINT = HexFormat.of().parseHex(TINT_HEX);

    /** The binary format has a palette, of which this is the nearest colour. */
    private static final IndexedColors PALETTE_TINT = IndexedColors.LIGHT_TURQUOISE;

    private final Workbook workbook;
    private final Map<List<Object>, CellStyle> made = new HashMap<>();

    public Styles(Workbook workbook) {
        this.workbook = workbook;
    }

    /** Whether a style has the tint of computed cells. */
    public static boolean isTinted(CellStyle style) {
        if (style.getFillPattern() != FillPatternType.SOLID_FOREGROUND) {
            return false;
        }
        Color color = style.getFillForegroundColorColor();
        if (color instanceof XSSFColor rgb && !rgb.isIndexed()) {
            return Arrays.equals(rgb.getRGB(), TINT)
                    || Arrays.equals(rgb.getRGB(), HexFormat.of().parseHex("CCFFFF"));
        }
        // LibreOffice puts the exact tint into the palette when it saves in the binary format.
        return style.getFillForegroundColor() == PALETTE_TINT.getIndex()
                || (color instanceof HSSFColor entry
                        && Arrays.equals(entry.getTriplet(), new short[] {0xDC, 0xEE, 0xFB}));
    }

    /** POI reports no border for a style that lacks applyBorder, though spreadsheets draw it. The first border of a workbook is the empty one. */
    public static boolean isFramed(CellStyle style) {
        return style instanceof XSSFCellStyle modern
                ? modern.getCoreXf().getBorderId() > 0
                : style.getBorderBottom() != BorderStyle.NONE;
    }

    /** A damaged file may name a font that it lacks. */
    public static boolean isStruck(Workbook workbook, int font) {
        try {
            return workbook.getFontAt(font).getStrikeout();
        } catch (IndexOutOfBoundsException e) {
            return false;
        }
    }

    /** The style of a cell that is carried over from a file in another format. */
    public CellStyle carriedOver(String format, boolean struck, boolean tinted) {
        CellStyle plain = made.computeIfAbsent(List.of(format, struck), key -> {
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            if (struck) {
                Font font = workbook.createFont();
                font.setStrikeout(true);
                style.setFont(font);
            }
            return style;
        });
        return tinted ? computed(plain, format) : plain;
    }

    /** POI has no method that strikes through the font of a conditional format in an .xlsx. */
    public static void strikeLastConditionalFont(Workbook workbook) {
        StylesTable table = ((XSSFWorkbook) workbook).getStylesSource();
        table.getDxfAt(table._getDXfsSize() - 1).getFont().addNewStrike().setVal(true);
    }

    /** The user's own style, with the tint and a number format. */
    public CellStyle computed(CellStyle base, String format) {
        if (isTinted(base) && format.equals(base.getDataFormatString())) {
            return base;
        }
        return derived(base, format, style -> {
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            if (style instanceof XSSFCellStyle modern) {
                modern.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex("FF" + TINT_HEX)));
            } else {
                style.setFillForegroundColor(PALETTE_TINT.getIndex());
            }
        });
    }

    /** The user's own style, on an audit's colour. */
    public CellStyle marked(CellStyle base, IndexedColors color) {
        return derived(base, color.name(), style -> {
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setFillForegroundColor(color.getIndex());
        });
    }

    public CellStyle untinted(CellStyle base) {
        return derived(base, "", style -> style.setFillPattern(FillPatternType.NO_FILL));
    }

    private CellStyle derived(CellStyle base, String variant, Consumer<CellStyle> change) {
        return made.computeIfAbsent(List.of(base.getIndex(), variant), key -> {
            CellStyle style = workbook.createCellStyle();
            style.cloneStyleFrom(base);
            change.accept(style);
            return style;
        });
    }

    /** The style of a cell on a sheet of our own. */
    CellStyle own(Style look, String format) {
        return made.computeIfAbsent(List.of(look, format), key -> {
            CellStyle style = workbook.createCellStyle();
            // A long text has the general format, and a number never has.
            boolean text = format.equals(Content.TEXT) || format.equals(Content.GENERAL);
            style.setFont(font(look));
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            style.setVerticalAlignment(VerticalAlignment.CENTER);
            style.setWrapText(look == Style.REMARK || (look.isRuled() && text));
            if (look.isRuled()) {
                style.setBorderTop(BorderStyle.THIN);
                style.setBorderBottom(BorderStyle.THIN);
                style.setBorderLeft(BorderStyle.THIN);
                style.setBorderRight(BorderStyle.THIN);
            }
            if (look == Style.HEADING) {
                style.setAlignment(HorizontalAlignment.CENTER);
            } else if (look == Style.CORRECTION) {
                style.setAlignment(HorizontalAlignment.RIGHT);
            } else if (look == Style.SETTING) {
                style.setAlignment(HorizontalAlignment.LEFT);
            } else if (look.isRuled() && text) {
                style.setAlignment(HorizontalAlignment.LEFT);
                style.setIndention((short) 1);
            }
            return style;
        });
    }

    private Font font(Style look) {
        Font font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short)
                (look == Style.TITLE || look == Style.ALARM
                        ? 12
                        : look == Style.REMARK || look == Style.CORRECTION ? 8 : 10));
        font.setBold(Set.of(Style.TITLE, Style.ALARM, Style.HEADING, Style.TOTAL, Style.FAILED)
                .contains(look));
        IndexedColors color = switch (look) {
            case CARRIED, CORRECTION -> IndexedColors.DARK_RED;
            case ALARM, FAILED -> IndexedColors.RED;
            case REMARK -> IndexedColors.GREY_80_PERCENT;
            default -> IndexedColors.BLACK;
        };
        font.setColor(color.getIndex());
        return font;
    }
}
