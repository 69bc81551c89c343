package org.spillover.scenario.window;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

@ApplicationScoped
public class Requests implements PanacheRepositoryBase<Request, UUID> {

    public List<Request> of(UUID study) {
        return getEntityManager()
                .createQuery("from Request where studyId = :study", Request.class)
                .setParameter("study", study)
                .getResultList();
    }
}
