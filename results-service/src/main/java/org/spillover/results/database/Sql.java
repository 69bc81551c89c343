package org.spillover.results.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Statements on one connection. Values are always bound, never spliced; a Java array is an SQL array. Tables are named
 * with their schema, since a pooler such as PgBouncer refuses a connection that asks for a search path.
 */
public final class Sql {
    private static final int FEW_ROWS = 4;

    private final Connection connection;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface RowVisitor {
        void visit(ResultSet row) throws SQLException;
    }

    Sql(Connection connection) {
        this.connection = connection;
    }

    public <T> List<T> list(String query, RowReader<T> reader, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> read = new ArrayList<>();
                while (rows.next()) {
                    read.add(reader.read(rows));
                }
                return read;
            }
        }
    }

    /** Within a transaction, holds only a few rows at a time. */
    public void each(String query, RowVisitor visitor, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, values);
            statement.setFetchSize(FEW_ROWS);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    visitor.visit(rows);
                }
            }
        }
    }

    public <T> Optional<T> first(String query, RowReader<T> reader, Object... values) throws SQLException {
        return list(query, reader, values).stream().findFirst();
    }

    /** The first column of each row. */
    public List<Long> numbers(String query, Object... values) throws SQLException {
        return list(query, row -> row.getLong(1), values);
    }

    /** Returns the number of rows changed. */
    public int update(String command, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(command)) {
            bind(statement, values);
            return statement.executeUpdate();
        }
    }

    /** @param target a table and its columns, as {@code copy} takes them */
    public BinaryCopy copyInto(String target) throws SQLException {
        return new BinaryCopy(connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("copy results." + target + " from stdin (format binary)"));
    }

    <T> T atomically(Database.Work<T> work) throws SQLException {
        connection.setAutoCommit(false);
        try {
            T result = work.with(this);
            connection.commit();
            return result;
        } catch (Throwable failure) {
            try {
                connection.rollback();
            } catch (SQLException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
    }

    public void rollBack() throws SQLException {
        connection.rollback();
    }

    /** A file can spell U+0000 with an escape, but PostgreSQL's text and JSON cannot hold it. */
    public static String text(String any) {
        return any.replace('\0', '\uFFFD');
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }
}
