package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.forms.Forms;
import org.obrazac.protocol.Fonts;
import org.obrazac.sheet.Book;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;
import org.obrazac.text.Language;

/** A computation's JSON result and cells, for assertions. */
public final class Outcome {
    private final Map<String, Object> json;
    private final Computation computation;

    private Outcome(String json, Computation computation) {
        try {
            this.json = Json.read(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.computation = computation;
    }

    /** Computes a workbook given as {@link Workbooks} text, in memory and in English. */
    public static Outcome of(String text) {
        return of(Workbooks.book(text));
    }

    public static Outcome of(Book book) {
        Computation computation =
                Computation.run(book, Forms.ALL, new Choices(Language.ENGLISH, null, Fonts::canPrint));
        return new Outcome(computation.json(), computation);
    }

    public static Outcome of(Result result) {
        return new Outcome(result.json(), null);
    }

    public static Outcome ofJson(String json) {
        return new Outcome(json, null);
    }

    public Computation computation() {
        return computation;
    }

    public boolean passed() {
        return (Boolean) json.get("passed");
    }

    public boolean refused() {
        return computation.findings().refused();
    }

    /** The value at a JSON pointer; null where there is none. */
    public Object at(String pointer) {
        Object node = json;
        for (String step : pointer.substring(1).split("/", -1)) {
            assertThat(node).as("%s in %s", pointer, json.get("findings")).isNotNull();
            node = node instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) node).get(step);
        }
        return node;
    }

    public BigDecimal number(String pointer) {
        return (BigDecimal) at(pointer);
    }

    public List<Map<?, ?>> list(String pointer) {
        return ((List<?>) at(pointer))
                .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }

    /** Each finding as {@code code Sheet!A1}. */
    public List<String> findings() {
        return list("/findings").stream()
                .map(f -> f.get("code") + (f.containsKey("cell") ? " " + f.get("sheet") + "!" + f.get("cell") : ""))
                .toList();
    }

    public String message(int finding) {
        return (String) at("/findings/" + finding + "/message");
    }

    /** The names of the controls with this verdict. */
    public List<String> controls(String verdict) {
        return list("/controls").stream()
                .filter(c -> c.get("verdict").equals(verdict))
                .map(c -> (String) c.get("name"))
                .toList();
    }

    /** What is computed for a cell such as {@code Sheet!B2}, as plain text; null if nothing is. */
    public String cell(String address) {
        return computation.edits().cells().stream()
                .filter(cell -> cell.ref().in(Language.ENGLISH).equals(address))
                .map(cell -> cell.content().number() == null
                        ? cell.content().text()
                        : cell.content().number().toPlainString())
                .findFirst()
                .orElse(null);
    }
}
