package org.obrazac.signature;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.ProviderException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.text.Language;
import org.obrazac.text.Message;

class CardsTest {
    /** Java's provider wraps the card's code, which is the message of the innermost cause. */
    @ParameterizedTest
    @CsvSource({
        "CKR_DEVICE_REMOVED, Insert it again",
        "CKR_TOKEN_NOT_PRESENT, Insert it again",
        "CKR_SESSION_HANDLE_INVALID, Insert it again",
        "CKR_KEY_FUNCTION_NOT_PERMITTED, meant for signing"
    })
    void aCardsCodeGetsItsRemedyAndStaysOutOfTheSentence(String code, String remedy) {
        Message reason = Cards.signingFailure(new ProviderException("Initialization failed", new Exception(code)))
                .reason();
        assertThat(reason.in(Language.ENGLISH)).contains(remedy);
        for (Language language : Language.values()) {
            assertThat(reason.in(language)).doesNotContain("CKR", "()");
        }
        assertThat(reason.technical()).isEqualTo(code);
    }
}
