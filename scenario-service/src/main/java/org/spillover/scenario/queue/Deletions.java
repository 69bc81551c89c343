package org.spillover.scenario.queue;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

@ApplicationScoped
class Deletions implements PanacheRepositoryBase<Deletion, UUID> {}
