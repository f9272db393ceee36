/** What the user's folder holds: the settings file, the letterhead, the saved layouts and the place of the key. It is no public API. */
@NullMarked
package org.obrazac.job.settings;

import org.jspecify.annotations.NullMarked;
