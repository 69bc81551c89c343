package org.spillover.core.input.rows;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

/** A plus sign in front keeps a text from the short cuts for bare numbers, and must change nothing. */
class DecimalMarkTest {

    @Property(seed = "1", tries = 3000)
    void aBareNumberIsReadAsAnyOther(
            @ForAll @Chars({'0', '1', '3', '7', '9', '.', ','}) @StringLength(max = 22) String text,
            @ForAll DecimalMark mark) {
        assertThat(mark.read(text)).isEqualTo(mark.read("+" + text));
        assertThat(DecimalMark.shownBy(text)).isEqualTo(DecimalMark.shownBy("+" + text));
    }
}
