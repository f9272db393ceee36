package org.obrazac.forms.levelling;

import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;

import org.obrazac.result.ResultColumn;

/** The columns of results that several levelling forms share. Heights and their differences are in metres. */
final class LevellingResults {
    static final ResultColumn POINT = like(LevellingTables.POINT);
    static final ResultColumn HEIGHT = filling(LevellingTables.HEIGHT).cited();
    static final ResultColumn RISE = filling(LevellingTables.RISE).headed("Δh");

    /** Printed to the metre, and in metres in the JSON result. */
    static final ResultColumn KILOMETRES =
            named("length", "S [km]").decimals(3).inJson("length", kilometres -> kilometres.movePointRight(3));

    /** In millimetres, like the next two. */
    static final ResultColumn CORRECTION = filling(LevellingTables.CORRECTION).headed("v [mm]");

    static final ResultColumn DISCREPANCY = filling(LevellingTables.DISCREPANCY);
    static final ResultColumn ALLOWED = filling(LevellingTables.ALLOWED).id("allowed");
    static final ResultColumn ADJUSTED = filling(LevellingTables.ADJUSTED);

    private LevellingResults() {}
}
