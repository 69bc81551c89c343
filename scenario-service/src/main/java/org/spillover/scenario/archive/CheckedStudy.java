package org.spillover.scenario.archive;

import org.spillover.core.study.Study;

/** A study that has been read without error, and the name or digest by which its model was found. */
public record CheckedStudy(Study study, String modelName) {}
