package org.spillover.support.access;

import java.util.Optional;

/** Knows to whom each named token belongs. */
public interface TokenHolders {
    /** How every named token begins, which lets a scanner for leaked secrets know one. */
    String PREFIX = "spillover_";

    /** Empty if the token was never made, or has been revoked. May block. */
    Optional<Person> holderOf(String token);
}
