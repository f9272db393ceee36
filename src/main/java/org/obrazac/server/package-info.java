/**
 * The local server behind the page and the add-ins. It computes nothing itself.
 *
 * <p>Excel's pane cannot download, so the server saves its files. While the server is stopped, the pane opens from a service
 * worker, which Excel for Mac may lack; {@code worker.js} must list each of the pane's modules.
 */
@NullMarked
package org.obrazac.server;

import org.jspecify.annotations.NullMarked;
