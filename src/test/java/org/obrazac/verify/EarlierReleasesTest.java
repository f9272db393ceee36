package org.obrazac.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EarlierReleasesTest {
    @Test
    void onlyACheckThatAKnownReleaseLackedIsNew() {
        assertThat(EarlierReleases.lacked("1.0.0", "a-later-check")).isTrue();
        assertThat(EarlierReleases.lacked("1.0.0", "control-fails")).isFalse();
        assertThat(EarlierReleases.lacked("0.9", "a-later-check")).isFalse();
    }
}
