package org.spillover.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PrelinkerTest {
    private static final String FOLDER = "org/spillover/distribution/";
    private static Map<String, byte[]> linked;

    @BeforeAll
    static void prelinkTheSpecimens() throws Exception {
        Path folder =
                Path.of(Specimens.class.getResource("Specimens.class").toURI()).getParent();
        Map<String, byte[]> files = new HashMap<>();
        try (DirectoryStream<Path> classes = Files.newDirectoryStream(folder, "Specimens*.class")) {
            for (Path file : classes) {
                files.put(FOLDER + file.getFileName(), Files.readAllBytes(file));
            }
        }
        linked = Prelinker.prelink(files);
    }

    @Test
    void givesWhatJavaGives() throws Exception {
        ClassLoader loader = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) {
                byte[] content = linked.get(name.replace('.', '/') + ".class");
                return defineClass(name, content, 0, content.length);
            }
        };

        var specimens = (Supplier<?>)
                loader.loadClass(Specimens.class.getName()).getConstructor().newInstance();

        assertThat(specimens.get()).isEqualTo(new Specimens().get());
    }

    @Test
    void leavesJavaOnlySerializableLambdasAndToString() {
        assertThat(text("Specimens")).contains("altMetafactory").doesNotContain("metafactory");
        assertThat(text("Specimens$Greeter")).doesNotContain("metafactory");
        assertThat(text("Specimens$Mixed")).contains("java/lang/Double", "compare", "java/util/Objects");
    }

    private static String text(String name) {
        return new String(linked.get(FOLDER + name + ".class"), ISO_8859_1);
    }
}
