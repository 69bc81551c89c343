package org.spillover.results.studies;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.spillover.core.model.Model;
import org.spillover.support.studies.StoredFiles;

@ApplicationScoped
@Transactional
class ModelCopies implements PanacheRepositoryBase<ModelCopy, String> {

    Optional<StoredFiles> filesOf(String digest) {
        return findByIdOptional(digest).map(ModelCopy::files);
    }

    /** Two studies may bring the same new model at once, so they take turns. */
    void keep(Model model) {
        if (count("digest", model.digest()) == 0) {
            getEntityManager()
                    .createNativeQuery("lock table results.model in share row exclusive mode")
                    .executeUpdate();
            if (count("digest", model.digest()) == 0) {
                persistAndFlush(new ModelCopy(model));
            }
        }
    }
}
