package org.spillover.architecture;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spillover.core.LocalStudy;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problem;

/** Holds the promise of docs/reference/compatibility.md: a line of the snapshot, once released, is never changed or removed. */
class PublicApiTest {
    private static final Path SNAPSHOT = Path.of("src/test/resources/org/spillover/architecture/public-api.txt");
    private static final List<Class<?>> PUBLIC =
            List.of(LocalStudy.class, BadInputException.class, Problem.class, Place.class, RunFailedException.class);

    @Test
    void allThatWasReleasedIsStillThere() throws IOException {
        assertThat(signatures()).containsAll(Files.readAllLines(SNAPSHOT));
    }

    @Test
    void nothingBecomesPublicUnnoticed() throws IOException {
        assertThat(Files.readAllLines(SNAPSHOT))
                .as("%s, to which a signature is added only if users should call it for good", SNAPSHOT)
                .containsAll(signatures());
    }

    @Test
    void noSignatureExposesAnInternalType() {
        Pattern named = Pattern.compile("(?:org|com|de)\\.[a-z0-9.]+\\.[A-Z][\\w$]*");

        assertThat(signatures().stream()
                        .flatMap(line -> named.matcher(line).results())
                        .map(MatchResult::group))
                .isNotEmpty()
                .isSubsetOf(PUBLIC.stream().map(Class::getName).toList());
    }

    private static Set<String> signatures() {
        return PUBLIC.stream().flatMap(PublicApiTest::signatures).collect(toCollection(TreeSet::new));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(supertype -> type.getName() + " is a " + supertype.getTypeName());
        return Stream.of(
                        supertypes,
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(PublicApiTest::isPublic)
                                .map(Method::toGenericString),
                        Stream.of(type.getDeclaredFields())
                                .filter(PublicApiTest::isPublic)
                                .map(Field::toGenericString))
                .flatMap(lines -> lines);
    }

    private static boolean isPublic(Member member) {
        return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
    }
}
