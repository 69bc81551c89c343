package org.spillover.support.studies;

import java.util.Optional;
import java.util.UUID;

/** Where the files of studies and models are kept. Neither ever changes under its name. */
public interface StudyArchive {

    Optional<StoredFiles> studyFiles(UUID study);

    Optional<StoredFiles> modelFiles(String digest);
}
