package org.spillover.scenario.queue;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

@ApplicationScoped
class Requests implements PanacheRepositoryBase<Request, UUID> {

    List<Request> of(UUID study) {
        return getEntityManager()
                .createQuery("from Request where studyId = :study", Request.class)
                .setParameter("study", study)
                .getResultList();
    }
}
