package org.spillover.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.TreeSet;
import java.util.UUID;
import org.spillover.core.input.Place;
import org.spillover.core.input.files.Bundle;

/** A model's or a study's files as {@code multipart/form-data}, byte for byte, so that their digest is unchanged. */
final class Upload {
    private final String boundary = UUID.randomUUID().toString();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    /** @param kind the name of the main file's part; a table's part has the name by which that file knows it */
    Upload(String kind, Bundle files) {
        part(kind, files.mainFile(), files.main());
        for (String table : new TreeSet<>(files.tableNames())) {
            part(table, table, files.table(table, Place.of(files.mainFile())));
        }
        write("--" + boundary + "--\r\n");
    }

    HttpRequest.Builder postWith(HttpRequest.Builder request) {
        return request.header("Content-Type", "multipart/form-data; charset=UTF-8; boundary=" + boundary)
                .POST(BodyPublishers.ofByteArray(body.toByteArray()));
    }

    private void part(String name, String file, byte[] content) {
        write("--" + boundary + "\r\n");
        write("Content-Disposition: form-data; name=" + quoted(name) + "; filename=" + quoted(file) + "\r\n");
        write("Content-Type: application/octet-stream\r\n\r\n");
        body.writeBytes(content);
        write("\r\n");
    }

    /** As browsers do it. */
    private static String quoted(String text) {
        return '"' + text.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    private void write(String text) {
        body.writeBytes(text.getBytes(UTF_8));
    }
}
