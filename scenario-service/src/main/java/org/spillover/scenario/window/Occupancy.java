package org.spillover.scenario.window;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** How the unfinished studies fill the window. It is read without locks: a count that is a moment old does no harm. */
@ApplicationScoped
class Occupancy {
    private static final String ACTIVE = "s.state in ('QUEUED', 'RUNNING')";
    private static final String WAITING =
            ACTIVE + " and (s.next_run < s.ready_runs or s.next_trial < s.trials or s.searches_begun < s.searches)";
    private static final int NO_PARTITION = -1;

    private final EntityManager entities;

    /**
     * @param waiting the studies that have work to ask for
     * @param inFlight requests by partition
     */
    record Count(int waiting, Map<Integer, Integer> inFlight) {
        int requests() {
            return inFlight.values().stream().mapToInt(Integer::intValue).sum();
        }
    }

    Occupancy(EntityManager entities) {
        this.entities = entities;
    }

    Count all() {
        return besides(new UUID(0, 0));
    }

    Count besides(UUID study) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (Object[] row : rows(Object[].class, """
                select r.kafka_partition, count(*) from {h-schema}request r join {h-schema}study s on s.id = r.study_id
                where s.id <> ?1 and %s group by 1
                union all select %d, count(*) from {h-schema}study s where s.id <> ?1 and %s
                """.formatted(ACTIVE, NO_PARTITION, WAITING), study)) {
            counts.put(((Number) row[0]).intValue(), ((Number) row[1]).intValue());
        }
        return new Count(requireNonNull(counts.remove(NO_PARTITION)), counts);
    }

    /** The studies with work to ask for and less than their share: newcomers first, then the one served longest ago. */
    List<UUID> belowShare(int share, int most) {
        return rows(UUID.class, """
                select s.id from {h-schema}study s
                where %s and (select count(*) from {h-schema}request r where r.study_id = s.id) < ?1
                order by s.served_at nulls first, s.number limit ?2
                """.formatted(WAITING), share, most);
    }

    List<UUID> withRequestsDue(Instant by) {
        return rows(UUID.class, """
                select s.id from {h-schema}study s
                where %s and exists (select from {h-schema}request r where r.study_id = s.id and r.due_at <= ?1)
                """.formatted(ACTIVE), by);
    }

    @SuppressWarnings("unchecked") // A native query is not typed.
    private <T> List<T> rows(Class<T> type, String sql, Object... values) {
        jakarta.persistence.Query query = entities.createNativeQuery(sql, type);
        for (int index = 0; index < values.length; index++) {
            query.setParameter(index + 1, values[index]);
        }
        return query.getResultList();
    }
}
