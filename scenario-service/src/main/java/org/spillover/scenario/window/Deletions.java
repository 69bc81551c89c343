package org.spillover.scenario.window;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

@ApplicationScoped
public class Deletions implements PanacheRepositoryBase<Deletion, UUID> {}
