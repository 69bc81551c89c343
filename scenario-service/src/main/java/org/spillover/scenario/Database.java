package org.spillover.scenario;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;

/** The one lock under which everything in this service's schema is written. */
@ApplicationScoped
public class Database {
    static final long LOCK = 0x5350_494c_4cL; // "SPILL"

    private final EntityManager entities;

    Database(EntityManager entities) {
        this.entities = entities;
    }

    /**
     * Waits for the turn to write, which lasts until the transaction ends. Writes are few and short, so taking turns
     * costs little, and any number of replicas then behave as one. A replica that freezes loses its turn.
     */
    @Transactional(TxType.MANDATORY)
    public void takeTurn() {
        entities.createNativeQuery("select set_config('idle_in_transaction_session_timeout', '20s', true)"
                        + " from pg_advisory_xact_lock(" + LOCK + ")")
                .getSingleResult();
    }

    /** PostgreSQL's text can hold every character but U+0000. */
    public static String text(String any) {
        return any.replace('\0', '\uFFFD');
    }
}
