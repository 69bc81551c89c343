package org.spillover.results.studies;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.spillover.core.model.Model;
import org.spillover.results.database.Sql;
import org.spillover.support.studies.StoredFiles;

@Entity
@Immutable
@Table(name = "model")
@SuppressWarnings("UnusedVariable") // The SQL views read them.
class ModelCopy {
    @Id
    private String digest;

    private String title;

    @Embedded
    private CopiedFiles files;

    @SuppressWarnings("NullAway.Init")
    protected ModelCopy() {}

    ModelCopy(Model model) {
        digest = model.digest();
        title = Sql.text(model.title());
        files = new CopiedFiles(model.files());
    }

    StoredFiles files() {
        return files.of(null);
    }
}
