package org.spillover.scenario.progress;

import java.util.Optional;
import org.spillover.scenario.archive.CheckedStudy;

/**
 * A checked study on its way into the queue.
 *
 * @param fingerprint of the request as it was sent, to tell a repeat from another use of the same idempotency key
 */
public record Submission(CheckedStudy checked, String owner, Optional<String> idempotencyKey, String fingerprint) {}
