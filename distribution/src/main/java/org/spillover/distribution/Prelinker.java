package org.spillover.distribution;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites jars so that their lambdas are ordinary classes, and their records compare themselves in ordinary code.
 *
 * <p>Java links each of these when it first runs, even from a class-data archive. Reading one study meets some 800,
 * which would add 0.15 s to every command that runs one. Whatever is not understood here is left for Java to link.
 */
public final class Prelinker {
    private static final String CLASS = ".class";

    private Prelinker() {}

    /** @param arguments the jar to write, then those to join in it. The first one's manifest is kept. */
    public static void main(String[] arguments) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String path : List.of(arguments).subList(1, arguments.length)) {
            try (ZipFile jar = new ZipFile(path)) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    files.putIfAbsent(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
        }
        try (var jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[0]))))) {
            for (Map.Entry<String, byte[]> file : prelink(files).entrySet()) {
                jar.putNextEntry(new ZipEntry(file.getKey()));
                jar.write(file.getValue());
            }
        }
    }

    /** A jar's files by name, before and after. */
    static Map<String, byte[]> prelink(Map<String, byte[]> files) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        files.forEach((name, content) -> {
            if (name.endsWith(CLASS)) {
                ClassNode read = new ClassNode();
                new ClassReader(content).accept(read, 0);
                classes.put(read.name, read);
            }
        });
        for (ClassNode owner : List.copyOf(classes.values())) {
            ClassNode nestHost = requireNonNull(classes.get(requireNonNullElse(owner.nestHostClass, owner.name)));
            takeOutLambdas(owner, nestHost).forEach(lambda -> classes.put(lambda.name, lambda));
            RecordMethods.writeOut(owner);
        }
        Map<String, byte[]> linked = new LinkedHashMap<>(files);
        classes.forEach((name, node) -> {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            linked.put(name + CLASS, writer.toByteArray());
        });
        return linked;
    }

    /** The new classes join the owner's nest, which lets them call its private methods. */
    private static List<ClassNode> takeOutLambdas(ClassNode owner, ClassNode nestHost) {
        List<ClassNode> lambdas = new ArrayList<>();
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
                    LambdaClass lambda = new LambdaClass(owner.name + "$$Linked" + lambdas.size(), site);
                    method.instructions.set(site, lambda.creation());
                    nestHost.visitNestMember(lambda.name());
                    lambdas.add(lambda.within(nestHost));
                }
            }
        }
        return lambdas;
    }
}
