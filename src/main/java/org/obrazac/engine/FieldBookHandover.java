package org.obrazac.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands the field book's measurements to the forms that are read after it. */
public final class FieldBookHandover {
    private @Nullable Measurements measurements;

    public void set(Measurements ofBook) {
        measurements = ofBook;
    }

    /** Empty where the job has no field book. */
    public Optional<Measurements> get() {
        return Optional.ofNullable(measurements);
    }
}
