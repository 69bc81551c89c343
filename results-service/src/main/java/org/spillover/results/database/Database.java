package org.spillover.results.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Lends a connection for work on runs, which are too many for entities. None is ever held while waiting for a client. */
@Singleton
public final class Database {
    private final DataSource pool;

    @FunctionalInterface
    public interface Work<T> {
        T with(Sql sql) throws SQLException;
    }

    /** A failure of the database, whose cause tells an outage from a fault. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private static final String UNIQUE_VIOLATION = "23505";

        private final boolean duplicate;

        private Failure(SQLException cause) {
            super(cause.getMessage(), cause);
            duplicate = UNIQUE_VIOLATION.equals(cause.getSQLState());
        }

        public boolean isDuplicate() {
            return duplicate;
        }
    }

    Database(DataSource pool) {
        this.pool = pool;
    }

    /** Each statement commits by itself, unless the entities have a transaction under way, which it then joins. */
    public <T> T call(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            return work.with(new Sql(connection));
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    /** All or nothing. Each statement sees what others have committed before it began. */
    public <T> T transaction(Work<T> work) {
        return call(sql -> sql.atomically(work));
    }
}
