package org.obrazac.forms.traverse;

import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.List;
import org.obrazac.core.Point;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultColumn;
import org.obrazac.table.Column;

/** The results of a traverse along one axis. Y and X are worked alike, in metres. */
record Axis(
        String letter,
        Column typedDifference,
        ResultColumn difference,
        ResultColumn correction,
        ResultColumn corrected,
        ResultColumn coordinate) {
    static final Axis Y = of("y", CommonColumns.DY, TraverseTable.V_Y, CommonResults.Y);
    static final Axis X = of("x", CommonColumns.DX, TraverseTable.V_X, CommonResults.X);
    static final List<Axis> BOTH = List.of(Y, X);

    private static Axis of(String letter, Column difference, Column correction, ResultColumn coordinate) {
        return new Axis(
                letter,
                difference,
                filling(difference).inJson().cited(),
                filling(correction).inJson(correction.id(), metres -> metres.movePointRight(3)),
                named("corrected"),
                coordinate);
    }

    BigDecimal of(Point point) {
        return letter.equals("y") ? point.y() : point.x();
    }

    /** What a side of unit length goes along it. */
    Expression projection(Expression bearing) {
        return letter.equals("y") ? bearing.sin() : bearing.cos();
    }
}
