package org.obrazac.job;

import java.io.IOException;
import java.util.Map;
import org.obrazac.job.settings.SettingsForm;
import org.obrazac.text.Problem;

/** Shows and changes the settings of a running server's office, in the JSON of the page. */
public final class SettingsEditor {
    private final Office office;
    private final SettingsForm form;

    public SettingsEditor(Office office) {
        this.office = office;
        Options blank = Options.defaults().withHome(office.home());
        this.form = new SettingsForm(
                office.home(),
                (key, value) -> new OptionsFromSettings(blank, () -> new char[0], () -> new char[0]).accept(key, value),
                office::reload);
    }

    /** False where the server was given fixed options, which no change here would reach. */
    public boolean isInForce() {
        return office.followsSettings();
    }

    public String show() throws IOException, Problem {
        return form.show();
    }

    /** Looks for card libraries. A change names one by its place in this list. */
    public String findCards() throws IOException {
        return form.findCards();
    }

    /** Saves all of a change or none of it, and answers with the names of the fields that cannot be used. */
    public String save(Map<String, Object> change) throws IOException, Problem {
        return form.save(change);
    }
}
