package org.obrazac.job.settings;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Cards;
import org.obrazac.signature.Keystores;
import org.obrazac.signature.SigningKey;
import org.obrazac.text.Problem;

/** Where the user's own keys are. */
public sealed interface KeyPlace {
    SigningKey open(@Nullable Integer slot, @Nullable String alias) throws Problem;

    /** The same place, which no longer asks for its password or its PIN. */
    default KeyPlace unlockedBy(char[] secret) {
        if (this instanceof Keystore keystore) {
            return new Keystore(keystore.file(), secret::clone);
        }
        return this instanceof Card card ? new Card(card.library(), secret::clone) : this;
    }

    record Keystore(Path file, Supplier<char[]> password) implements KeyPlace {
        @Override
        public SigningKey open(@Nullable Integer slot, @Nullable String alias) throws Problem {
            return Keystores.open(file, password.get(), alias);
        }
    }

    record Card(Path library, Supplier<char[]> pin) implements KeyPlace {
        @Override
        public SigningKey open(@Nullable Integer slot, @Nullable String alias) throws Problem {
            return Cards.open(library, slot, pin, alias);
        }
    }

    record Windows() implements KeyPlace {
        @Override
        public SigningKey open(@Nullable Integer slot, @Nullable String alias) throws Problem {
            return Keystores.windows(alias);
        }
    }
}
