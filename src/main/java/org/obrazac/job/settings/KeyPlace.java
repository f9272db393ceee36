package org.obrazac.job.settings;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Cards;
import org.obrazac.signature.Keystores;
import org.obrazac.signature.SigningKey;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.ServerMessages;

/** Where the user's own keys are. */
public sealed interface KeyPlace {
    SigningKey open(@Nullable Integer slot, @Nullable String alias) throws Problem;

    /** The key file, or the card's library. */
    default @Nullable Path file() {
        return this instanceof Card card ? card.library() : null;
    }

    /** That a signature will be made with the key here. */
    default Message described() {
        if (this instanceof Keystore keystore) {
            return Message.of(
                    ServerMessages.SERVER_SIGNER_FILE,
                    String.valueOf(keystore.file().getFileName()));
        }
        return this instanceof Card card
                ? Message.of(
                        ServerMessages.SERVER_SIGNER_CARD,
                        String.valueOf(card.library().getFileName()))
                : Message.of(ServerMessages.SERVER_SIGNER_WINDOWS);
    }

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
