package org.spillover.core.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table as an array of objects, one to a line. */
final class JsonWriter implements TableWriter {

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        try (JsonGenerator json = open(out)) {
            rows(table, json);
            json.writeRaw('\n');
        }
    }

    @Override
    public void write(Book book, OutputStream out) throws IOException {
        try (JsonGenerator json = open(out)) {
            json.writeStartObject();
            json.writeObjectFieldStart("provenance");
            for (Map.Entry<String, Object> entry : book.provenance().entrySet()) {
                json.writeFieldName(entry.getKey());
                cell(entry.getValue(), json);
            }
            json.writeEndObject();
            json.writeObjectFieldStart("tables");
            for (Table table : book.tables()) {
                json.writeFieldName(table.name());
                rows(table, json);
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static JsonGenerator open(OutputStream out) throws IOException {
        return JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                // A table that fails midway must not be closed into JSON that looks whole.
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build()
                .createGenerator(out);
    }

    private static void rows(Table table, JsonGenerator json) throws IOException {
        List<SerializedString> keys =
                table.columns().stream().map(SerializedString::new).toList();
        json.writeStartArray();
        TableWriter.eachRow(table, row -> {
            json.writeStartObject();
            for (int i = 0; i < keys.size(); i++) {
                json.writeFieldName(keys.get(i));
                cell(row.get(i), json);
            }
            json.writeEndObject();
            json.writeRaw('\n');
        });
        json.writeEndArray();
    }

    private static void cell(@Nullable Object cell, JsonGenerator json) throws IOException {
        if (cell instanceof Double number) {
            json.writeNumber(Figures.exact(number));
        } else if (cell instanceof String text) {
            json.writeString(text);
        } else {
            json.writeObject(cell);
        }
    }
}
