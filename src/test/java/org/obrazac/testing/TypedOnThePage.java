package org.obrazac.testing;

import org.obrazac.job.Office;

/** The secrets of a server that was started from the desktop: it has neither a terminal nor variables. */
public enum TypedOnThePage implements Office.Secrets {
    SECRETS;

    @Override
    public char[] get(Office.Secret secret) {
        throw new AssertionError("Only the page may be asked for " + secret);
    }

    @Override
    public boolean has(Office.Secret secret) {
        return false;
    }

    @Override
    public boolean canAsk() {
        return false;
    }
}
