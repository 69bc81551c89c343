package org.spillover.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link of the README and the manual leads to a file, and to a heading in it. Other sites are not asked. */
class LinksTest {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```$");
    private static final Pattern CODE = Pattern.compile("`[^`]*`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.+)$");

    @Test
    void everyLinkResolves() throws IOException {
        List<String> broken = new ArrayList<>(brokenLinks(Path.of("../README.md")));
        try (Stream<Path> files = Files.walk(Path.of("../docs"))) {
            List<Path> pages = files.filter(LinksTest::isPage).sorted().toList();
            assertThat(pages).isNotEmpty();
            for (Path page : pages) {
                broken.addAll(brokenLinks(page));
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("other.md"), """
                # A state's `budget`, by year
                ## Limits
                ## Limits
                ```sh
                # A comment
                ```
                """);
        Path page = Files.writeString(folder.resolve("page.md"), """
                # Top
                [a](other.md#a-states-budget-by-year) [b](other.md#limits-1) [c](#top) [d](https://example.org/none)
                `x[0](not a link)` [`e`](gone.md) ![f](gone.png) [g](other.md#a-comment) [h](#limits)
                """);

        assertThat(brokenLinks(page))
                .containsExactly(
                        page + ": gone.md", page + ": gone.png", page + ": other.md#a-comment", page + ": #limits");
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        String prose = CODE.matcher(withoutFencedCode(page)).replaceAll("");
        List<String> broken = new ArrayList<>();
        for (String link :
                LINK.matcher(prose).results().map(found -> found.group(1)).toList()) {
            if (!resolves(page, URI.create(link))) {
                broken.add(page + ": " + link);
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, URI link) throws IOException {
        if (link.isAbsolute()) {
            return true;
        }
        Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
        return Files.exists(target)
                && (link.getFragment() == null
                        || (isPage(target) && anchorsOf(target).contains(link.getFragment())));
    }

    /** By GitHub's rule: lower case, no punctuation, hyphens for spaces, and a number after a repeated one. */
    private static Set<String> anchorsOf(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        HEADING.matcher(withoutFencedCode(page)).results().forEach(heading -> {
            String name = LINK.matcher(heading.group(1).strip())
                    .replaceAll("")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
        });
        return anchors;
    }

    private static String withoutFencedCode(Path page) throws IOException {
        return FENCED.matcher(Files.readString(page)).replaceAll("");
    }

    private static boolean isPage(Path file) {
        return file.toString().endsWith(".md");
    }
}
