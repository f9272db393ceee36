package org.obrazac.text;

/** This release of the program. */
public final class Release {
    private Release() {}

    public static String version() {
        return Resources.properties("build").getProperty("version");
    }
}
