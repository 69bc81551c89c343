package org.spillover.scenario.queue;

import java.util.UUID;
import org.spillover.events.RunRequest;

/**
 * A stored request that is now to be sent.
 *
 * @param repeat whether it was sent before and never reported back
 */
public record Posting(UUID id, RunRequest request, int partition, boolean repeat) {}
