/** The settings that every service reads, as types. */
package org.spillover.support.settings;
