package org.obrazac.table.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.table.SettingType;

/** The settings that stand together: above one table, or on a cover sheet. A label with no value is no setting. */
public record Settings(List<Setting> all) {
    public static final Settings NONE = new Settings(List.of());

    /** Of two with one label, the later holds: it stands nearer to the table. */
    public Optional<Setting> get(SettingType type) {
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i).is(type) && !all.get(i).value().isEmpty()) {
                return Optional.of(all.get(i));
            }
        }
        return Optional.empty();
    }

    /** Whether the label stands here, with a value or without. */
    public boolean hasLabel(SettingType type) {
        return all.stream().anyMatch(setting -> setting.is(type));
    }

    /** The value as a name. */
    public Optional<String> name(SettingType type) {
        return get(type).map(setting -> setting.value().name());
    }

    /** These, with the nearer ones taking precedence. */
    public Settings then(Settings nearer) {
        Map<String, Setting> merged = new LinkedHashMap<>();
        Stream.concat(all.stream(), nearer.all.stream())
                .filter(setting -> !setting.value().isEmpty())
                .forEach(setting -> merged.put(setting.type().id(), setting));
        return new Settings(List.copyOf(merged.values()));
    }
}
