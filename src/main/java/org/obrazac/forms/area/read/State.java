package org.obrazac.forms.area.read;

import org.obrazac.text.Text;

/** Whether a parcel is typed as it was before the job, or as it is to be. */
public enum State {
    NONE,
    OLD,
    NEW;

    public Text title() {
        return this == NONE ? language -> "" : this == OLD ? StateReading.OLD : StateReading.NEW;
    }
}
