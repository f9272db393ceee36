package org.obrazac.forms.area;

import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.GROUP_AREA_OF;
import static org.obrazac.text.messages.AreaMessages.GROUP_CONTROL_RESTORED;
import static org.obrazac.text.messages.AreaMessages.GROUP_TITLE;
import static org.obrazac.text.messages.AreaMessages.GROUP_VALUE_RESTORED;

import java.math.BigDecimal;
import java.util.List;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.report.Control;
import org.obrazac.result.Check;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The results of a control group and of its pages. They are signed, and in the written coordinates. */
final class GroupColumns {
    static final ResultColumn PAGE = like(AreaTables.PAGE).id("number").inJson("page");
    static final ResultColumn RESTORED_Y = filling(AreaTables.ON_Y).inJson().cited();
    static final ResultColumn RESTORED_X = filling(AreaTables.ON_X).inJson().cited();
    static final ResultColumn SUBGROUP =
            filling(AreaTables.SUBGROUP).inJson("subgroupDoubleArea").cited();

    /** A page on Sirke's form. */
    static final ResultColumn FORM = named("form");

    /** The columns of a recapitulation that are added up. */
    static final List<ResultColumn> SUMMED = List.of(RESTORED_Y, RESTORED_X, SUBGROUP);

    static final ResultColumn PAGES = named("pages").inJson();
    static final ResultColumn ALL_BY_Y = named("byY");
    static final ResultColumn ALL_BY_X = named("byX");
    static final ResultColumn ALL_SUBGROUPS = named("subgroups");

    /** 2P of the polygon that the subgroups leave. */
    static final ResultColumn CENTRAL =
            named("central").inJson("centralDoubleArea").cited();

    private GroupColumns() {}

    /** Adds a group to the JSON result with the sums of its pages, and its area to the first page. */
    static ResultRow addGroup(
            String name, LengthUnit unit, List<ResultRow> pages, BigDecimal doubleArea, Results results) {
        ResultRow group = results.add("controlGroups", new ResultRow())
                .with(CommonResults.NAME, name)
                .with(AreaResults.UNIT.inJson(), unit)
                .with(PAGES, pages)
                .with(ALL_BY_Y, sum(RESTORED_Y, pages))
                .with(ALL_BY_X, sum(RESTORED_X, pages))
                .with(ALL_SUBGROUPS, pages.get(0).has(SUBGROUP) ? sum(SUBGROUP, pages) : null);
        AreaResults.putArea(group, solved(doubleArea).abs(), unit)
                .inFormulas(AreaResults.inSquareMetres(group.get(ALL_BY_Y).abs(), unit));
        results.addLive(
                Message.of(GROUP_TITLE, name),
                GROUP_CONTROL_RESTORED,
                group.get(ALL_BY_Y).minus(group.get(ALL_BY_X)));
        results.addHeadline(Message.of(GROUP_AREA_OF, name), group.printed(AreaResults.AREA.decimals(0)), (Text)
                group.get(AreaResults.OTHER_UNITS).value());
        return group;
    }

    /** Sirke's third control. It compares given values where the pages' sums are typed, and is arithmetic where they are ours. */
    static Check restoredSums(Control.Kind kind, Text subject, BigDecimal byY, BigDecimal byX) {
        return new Check(kind, subject, GROUP_CONTROL_RESTORED)
                .saying(GROUP_VALUE_RESTORED, byY, byX, byY.subtract(byX));
    }
}
