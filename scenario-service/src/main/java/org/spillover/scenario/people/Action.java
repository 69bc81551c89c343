package org.spillover.scenario.people;

import java.util.Locale;

/** What the audit trail records. */
public enum Action {
    SUBMIT,
    CANCEL,
    RESUME,
    DELETE,
    UPLOAD,
    CREATE_TOKEN,
    REVOKE_TOKEN;

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
