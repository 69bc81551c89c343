package org.spillover.core.study;

/** What an analysis has read under its own key of the study file. {@link Study#part} finds it by its type. */
public interface StudyPart {}
