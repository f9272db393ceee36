package org.obrazac.addin;

import java.util.List;

/** The commands that both add-ins offer. */
final class MenuActions {
    /** In the order of the menu and the ribbon. */
    static final List<String> ALL = List.of("compute", "audit", "protocol", "new");

    private MenuActions() {}
}
