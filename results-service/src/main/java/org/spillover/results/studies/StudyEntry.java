package org.spillover.results.studies;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** The row that writers lock, and count a study's runs in. It outlives the study, so that late cycles are known. */
@Entity
@Table(name = "study")
class StudyEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(name = "key")
    private int number;

    @Column(name = "id")
    private UUID study;

    private long done;
    private boolean deleted;

    @SuppressWarnings("NullAway.Init")
    protected StudyEntry() {}

    int key() {
        return number;
    }

    UUID study() {
        return study;
    }

    long done() {
        return done;
    }

    boolean deleted() {
        return deleted;
    }
}
