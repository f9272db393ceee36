package org.obrazac.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.obrazac.text.messages.KeysMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.VerifyMessages;

/** What the page says names no option of the command line, and no sentence holds a library's words. */
class PageWordingTest {
    private static final Pattern OF_THE_TERMINAL =
            Pattern.compile("--[a-z]|obrazac (new|layout|verify|extend|compute|open|addin)|OBRAZAC_");

    /** These are said only at a terminal, or by the Calc extension. */
    private static final Pattern NEVER_ON_THE_PAGE = Pattern.compile("addin.*|summary\\.proposed");

    @Test
    void noMessageNamesAnOptionInAnyLanguage() {
        for (Language language : Language.values()) {
            for (String key : CatalogueTest.patterns(language).keySet()) {
                if (!NEVER_ON_THE_PAGE.matcher(key).matches()) {
                    assertThat(Catalogue.pattern(Message.named(key).onPage().key(), language))
                            .as("%s needs the message page.%<s", key)
                            .doesNotContainPattern(OF_THE_TERMINAL);
                }
            }
        }
    }

    @Test
    void aMessageInsideAnotherIsWordedForThePageToo() {
        Message inner = Message.of(VerifyMessages.SIGNER_UNTRUSTED, "computed", "--Ana", "CA");
        Message outer = Message.of(KeysMessages.SIGN_UNVERIFIED, new Sentences(List.of(inner)));
        assertThat(outer.in(Language.ENGLISH)).contains("--trust");
        assertThat(outer.onPage().in(Language.ENGLISH))
                .contains("Settings", "--Ana")
                .doesNotContain("--trust");
    }

    @Test
    void technicalTextLeavesTheSentenceAndStaysToBeHad() {
        Message damaged = Message.of(SheetMessages.FILE_UNREADABLE, Technical.of(new EOFException()));
        for (Language language : Language.values()) {
            assertThat(damaged.in(language)).doesNotContain("EOF", "(", "{");
        }
        assertThat(Message.of(VerifyMessages.INPUT_UNUSABLE, damaged).technical())
                .isEqualTo("EOFException");
    }
}
