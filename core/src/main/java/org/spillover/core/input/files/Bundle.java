package org.spillover.core.input.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;

/** A model or a study as it is stored and sent: its YAML file and the tables that it names. Immutable. */
public final class Bundle implements FileSource {
    private final String mainFile;
    private final byte[] main;
    private final SortedMap<String, byte[]> tables = new TreeMap<>();
    /** Worked out when first asked for, since setting up SHA-256 slows the start of a short command. */
    private volatile @Nullable String digest;

    private Bundle(String mainFile, byte[] main, Map<String, byte[]> tables) {
        this.mainFile = mainFile;
        this.main = main.clone();
        tables.forEach((name, content) -> this.tables.put(name, content.clone()));
    }

    /**
     * @param mainFile what messages call the YAML file
     * @param tables by the names under which the YAML file refers to them
     */
    public static Bundle of(String mainFile, byte[] main, Map<String, byte[]> tables) {
        return new Bundle(mainFile, main, tables);
    }

    @Override
    public String mainFile() {
        return mainFile;
    }

    @Override
    public byte[] main() {
        return main.clone();
    }

    /** The YAML file as its reader saw it, whatever encoding it was saved in. */
    public String mainText() {
        return Text.decode(mainFile, main);
    }

    public Set<String> tableNames() {
        return Set.copyOf(tables.keySet());
    }

    @Override
    public byte[] table(String name, Place askedAt) {
        byte[] content =
                tables.getOrDefault(name, tables.get(TableReference.parse(name).file()));
        if (content == null) {
            throw askedAt.error(
                    "'" + name + "' is not among the uploaded files." + Suggestion.nearest(name, tables.keySet()));
        }
        return content.clone();
    }

    @Override
    public String describe(String name) {
        return name;
    }

    /** SHA-256 of the contents, in hexadecimal. Where the files lay, and the main file's name, play no part. */
    public String digest() {
        String known = digest;
        if (known == null) {
            known = sha256();
            digest = known;
        }
        return known;
    }

    private String sha256() {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            update(sha, main);
            tables.forEach((name, content) -> {
                update(sha, name.getBytes(UTF_8));
                update(sha, content);
            });
            return HexFormat.of().formatHex(sha.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java platform has SHA-256", e);
        }
    }

    private static void update(MessageDigest sha, byte[] part) {
        sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
        sha.update(part);
    }
}
