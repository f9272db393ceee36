package org.obrazac.forms.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.Source;
import org.obrazac.core.book.heights.Height;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/** Numbers the rows of the book and the cells outside it for the core, and finds them again when it names a {@link Source}. */
final class BookCells {
    private final List<Row> rows = new ArrayList<>();
    private final List<CellRef> given = new ArrayList<>();

    /** Call it for the rows in their order. */
    int numberOf(Row row) {
        if (rows.isEmpty() || !rows.get(rows.size() - 1).equals(row)) {
            rows.add(row);
        }
        return rows.size() - 1;
    }

    Row row(int number) {
        return rows.get(number);
    }

    /** Looks a point up among those that the job has so far. */
    Optional<Placed> givenPoint(String name, Points register) {
        return Optional.of(name)
                .filter(register::isListed)
                .map(register::get)
                .map(point -> Placed.given(
                        name,
                        Position.of(point.positionInMetres()),
                        outside(point.row().ref(CommonColumns.Y))));
    }

    Optional<Height> givenHeight(String name, Points register) {
        return register.heights()
                .get(name)
                .map(height -> new Height(height.value(), outside(height.cell()), height.computed()));
    }

    private Source outside(CellRef cell) {
        given.add(cell);
        return new Source(given.size() - 1, Source.Part.GIVEN);
    }

    CellRef of(Reading reading) {
        return of(reading.source());
    }

    CellRef of(Source source) {
        if (source.part() == Source.Part.GIVEN) {
            return given.get(source.row());
        }
        Row row = row(source.row());
        return row.ref(
                switch (source.part()) {
                    case STATION -> BookTable.STATION;
                    case TARGET, GIVEN -> BookTable.TARGET;
                    case DIRECTION -> BookTable.directionOf(row);
                    case SECOND_DIRECTION -> BookTable.SECOND_DIRECTION;
                    case ZENITH ->
                        row.has(CommonColumns.VERTICAL_ANGLE) ? CommonColumns.VERTICAL_ANGLE : BookTable.ZENITH;
                    case SECOND_ZENITH -> BookTable.SECOND_ZENITH;
                    case SLOPE -> BookTable.SLOPE;
                    case LENGTH -> BookTable.LENGTH;
                    case STATION_POSITION -> row.has(BookTable.Y) ? BookTable.Y : BookTable.RECORDED_Y;
                    case STATION_HEIGHT -> row.has(BookTable.H) ? BookTable.H : BookTable.RECORDED_H;
                    case RECORDED_POSITION -> BookTable.RECORDED_Y;
                    case RECORDED_HEIGHT -> BookTable.RECORDED_H;
                });
    }
}
