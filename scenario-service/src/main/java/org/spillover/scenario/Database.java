package org.spillover.scenario;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;

/** What is particular to PostgreSQL. */
@ApplicationScoped
public class Database {
    private static final long LOCK = 0x5350_494c_4cL; // "SPILL"

    private final EntityManager entities;

    Database(EntityManager entities) {
        this.entities = entities;
    }

    /**
     * Waits for the turn to admit a study or a model, which lasts until the transaction ends. So no two replicas take
     * the last place in the queue, or store the same thing twice. Dispatching never takes it.
     */
    @Transactional(TxType.MANDATORY)
    public void takeTurn() {
        entities.createNativeQuery("select 1 from pg_advisory_xact_lock(" + LOCK + ")")
                .getSingleResult();
    }

    /** PostgreSQL's text can hold every character but U+0000. */
    public static String text(String any) {
        return any.replace('\0', '\uFFFD');
    }
}
