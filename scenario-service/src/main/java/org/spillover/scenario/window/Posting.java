package org.spillover.scenario.window;

import java.util.UUID;
import org.spillover.events.Event;

/**
 * A stored request that is now to be sent.
 *
 * @param attempt counts from 1; a later one means that it was sent before and never reported back
 */
public record Posting(UUID id, int attempt, Event request, int partition) {}
