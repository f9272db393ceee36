package org.obrazac.signature;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Provider;
import java.security.ProviderException;
import java.security.Security;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;

/** Keys on smart cards and tokens, through their maker's PKCS#11 library. A few wrong PINs lock a card. */
public final class Cards {
    private static final int MOST_SLOTS = 32;

    /** What the provider's configuration would read as its own syntax. */
    private static final Pattern UNQUOTABLE = Pattern.compile("[\"\\p{Cc}]|\\$\\{");

    /** The codes of a card that was taken out or does not answer, for which another key is no remedy. */
    private static final Pattern CARD_LOST = Pattern.compile("CKR_(DEVICE|TOKEN|SESSION)_");

    private Cards() {}

    /**
     * Logs in once.
     *
     * @param slot the place in the library's list of slots, from 0; null for the only one that holds a card
     * @param pin asked only when the card is found
     */
    public static SigningKey open(Path library, @Nullable Integer slot, Supplier<char[]> pin, @Nullable String alias)
            throws Problem {
        Map.Entry<Integer, Provider> found = find(library, slot);
        Provider card = found.getValue();
        char[] secret = pin.get();
        if (secret == null || secret.length == 0) {
            throw new Problem(KeysMessages.PIN_MISSING);
        }
        try {
            KeyStore store = KeyStore.getInstance("PKCS11", card);
            store.load(null, secret);
            SigningKey key = Keystores.choose(store, library.toString(), alias, null, card);
            return PinGuardedKey.find(pathOf(library), found.getKey(), key.certificate(), secret)
                    .map(guarded -> new SigningKey(guarded, key.chain(), card))
                    .orElse(key);
        } catch (IOException | GeneralSecurityException | ProviderException e) {
            throw failure(e, KeysMessages.CARD_UNREADABLE);
        }
    }

    /** Why a signature could not be made, in the user's terms if a card refused it. */
    static Problem signingFailure(Exception e) {
        String cause = rootOf(e);
        if (cause.contains("CKR_USER_NOT_LOGGED_IN") && !PinGuardedKey.isAvailable()) {
            return new Problem(e, KeysMessages.CARD_PIN_EACH_TIME);
        }
        return failure(e, CARD_LOST.matcher(cause).find() ? KeysMessages.CARD_UNREADABLE : JobMessages.SIGNING_FAILED);
    }

    private static Problem failure(Exception e, MessageKey otherwise) {
        String cause = rootOf(e);
        if (cause.contains("CKR_PIN_LOCKED") || cause.contains("CKR_PIN_EXPIRED")) {
            return new Problem(e, KeysMessages.PIN_LOCKED);
        }
        return cause.contains("CKR_PIN_")
                ? new Problem(e, KeysMessages.PIN_WRONG)
                : new Problem(e, otherwise, new Technical(cause));
    }

    private static String pathOf(Path library) {
        return library.toAbsolutePath().toString().replace('\\', '/');
    }

    /** The slot and its provider. It never guesses among cards, since one card's PIN would cost another card a try. */
    private static Map.Entry<Integer, Provider> find(Path library, @Nullable Integer slot) throws Problem {
        Provider base = Security.getProvider("SunPKCS11");
        String path = pathOf(library);
        if (base == null
                || !Files.isRegularFile(library)
                || UNQUOTABLE.matcher(path).find()) {
            throw new Problem(KeysMessages.CARD_LIBRARY_UNUSABLE, library.toString());
        }
        TreeMap<Integer, Provider> cards = new TreeMap<>();
        for (int index : slot == null ? IntStream.range(0, MOST_SLOTS).toArray() : new int[] {slot}) {
            try {
                Provider card =
                        base.configure("--name = Obrazac\nlibrary = \"" + path + "\"\nslotListIndex = " + index);
                if (card.getService("KeyStore", "PKCS11") != null) {
                    cards.put(index, card);
                }
            } catch (ProviderException | IllegalArgumentException e) {
                // A slot that is absent, or whose token is blank, holds no card. Only loading fails with I/O.
                if (e.getCause() instanceof IOException || e instanceof IllegalArgumentException) {
                    throw new Problem(e, KeysMessages.CARD_LIBRARY_UNUSABLE, library.toString());
                }
            }
        }
        if (cards.isEmpty()) {
            throw new Problem(KeysMessages.CARD_MISSING, library.toString());
        }
        if (cards.size() > 1) {
            throw new Problem(KeysMessages.CARD_NOT_CHOSEN, List.copyOf(cards.keySet()));
        }
        return cards.firstEntry();
    }

    /** The card's own error code lies at the bottom of the causes. */
    private static String rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? Problem.detail(failure) : rootOf(cause);
    }
}
