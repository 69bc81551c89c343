/** Where a model's or a study's bytes come from, and how they become text and YAML. */
package org.spillover.core.input.files;
