package org.obrazac.forms.network;

import java.util.List;
import org.obrazac.engine.CommonColumns;
import org.obrazac.text.Message;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.workbook.Blank;
import org.obrazac.workbook.Blank.Slot;

/** The empty sheets for a network's observations, bases and approximate coordinates. */
final class NetworkBlanks {
    private NetworkBlanks() {}

    static List<Blank> all() {
        List<Slot> settings = List.of(
                Slot.positive(NetworkTables.TRIANGLE_LIMIT, ObservedMessages.HINT_TRIANGLE_LIMIT),
                Slot.positive(NetworkTables.RADIUS, ObservedMessages.HINT_EARTH_RADIUS),
                Slot.angleUnit());
        Slot station = Slot.text(CommonColumns.STATION, ObservedMessages.HINT_NETWORK_STATION);
        Slot weight = Slot.positive(NetworkTables.WEIGHT, ObservedMessages.HINT_OBSERVATION_WEIGHT);
        Slot off = Slot.text(NetworkTables.OFF, ObservedMessages.HINT_OFF);
        Slot from = Slot.text(CommonColumns.FROM, ObservedMessages.HINT_BASE_END);
        Slot to = Slot.text(CommonColumns.TO, ObservedMessages.HINT_BASE_END);
        return List.of(
                new Blank(
                        "directions",
                        NetworkTables.DIRECTIONS.name(),
                        settings,
                        List.of(
                                station,
                                Slot.text(NetworkTables.TARGET, ObservedMessages.HINT_TARGET),
                                Slot.angle(NetworkTables.DIRECTION),
                                weight,
                                off)),
                new Blank(
                        "angles",
                        NetworkTables.ANGLES.name(),
                        settings,
                        List.of(
                                station,
                                Slot.text(NetworkTables.LEFT, ObservedMessages.HINT_LEFT_TARGET),
                                Slot.text(NetworkTables.RIGHT, ObservedMessages.HINT_RIGHT_TARGET),
                                Slot.angle(NetworkTables.ANGLE),
                                weight,
                                off)),
                new Blank(
                        "bases",
                        NetworkTables.LENGTHS.name(),
                        List.of(),
                        List.of(from, to, Slot.positive(NetworkTables.BASE, ObservedMessages.HINT_BASE))),
                new Blank(
                        "lengths",
                        Message.of(ObservedMessages.BLANK_LENGTHS),
                        List.of(),
                        List.of(
                                from,
                                to,
                                Slot.positive(CommonColumns.LENGTH, ObservedMessages.HINT_MEASURED_LENGTH),
                                Slot.positive(language -> "σ [mm]", ObservedMessages.HINT_LENGTH_SIGMA),
                                off)),
                new Blank(
                        "azimuths",
                        NetworkTables.AZIMUTHS.name(),
                        List.of(Slot.angleUnit()),
                        List.of(from, to, Slot.angle(NetworkTables.AZIMUTH), weight, off)),
                new Blank(
                        "approximate",
                        NetworkTables.APPROXIMATE.name(),
                        List.of(),
                        List.of(
                                Slot.text(CommonColumns.POINT, ObservedMessages.HINT_BASE_END),
                                Slot.number(NetworkTables.APPROXIMATE_Y, ObservedMessages.HINT_APPROXIMATE),
                                Slot.number(NetworkTables.APPROXIMATE_X, ObservedMessages.HINT_APPROXIMATE),
                                Slot.choice(
                                        NetworkTables.DATUM,
                                        ObservedMessages.HINT_DATUM,
                                        NetworkTables.YES,
                                        NetworkTables.NO))));
    }
}
