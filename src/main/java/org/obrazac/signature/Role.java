package org.obrazac.signature;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Script;
import org.obrazac.text.Text;

/** In what capacity someone signs. Each has its field in a protocol, and they stand in this order. */
public enum Role implements Text {
    COMPUTED("računao", "racunao"),
    CHECKED("kontrolisao", "kontrolirao"),
    CERTIFIED("overio", "ovjerio");

    private final String serbian;
    private final String variant;

    Role(String serbian, String variant) {
        this.serbian = serbian;
        this.variant = variant;
    }

    /** By its field's name, or its Serbian name in either script. */
    public static Optional<Role> named(String name) {
        String word = Script.toLatin(name).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(role ->
                        List.of(role.field(), role.serbian, role.variant).contains(word))
                .findFirst();
    }

    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String in(Language language) {
        return Message.named("protocol." + field()).in(language);
    }
}
