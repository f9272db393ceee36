package org.obrazac.verify.marks;

import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a protocol says of how it was made. Anyone may have written that, so no claim excuses a value that is false.
 *
 * @param builtIn whether it names the built-in templates of its release, which leave nothing out and type no number
 * @param isNewer whether its release is known to have lacked a section's template, a listing or a message with this id
 * @param earlierNumerals the numerals that a message's fixed words had in earlier releases, by its key
 * @param earlierWords the words with digits that the built-in templates of earlier releases wrote by themselves
 */
public record Claims(
        boolean builtIn,
        Predicate<String> isNewer,
        Map<String, Set<String>> earlierNumerals,
        Set<String> earlierWords) {}
