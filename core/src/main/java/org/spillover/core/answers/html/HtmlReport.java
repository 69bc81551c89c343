package org.spillover.core.answers.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.StudyContents;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Place;
import org.spillover.core.study.Study;
import org.spillover.core.table.Export;
import org.spillover.core.table.Format;

/**
 * A study's report, checked and ready to be written. The page's script reads the tables that the file holds as the
 * dashboard reads the API's. They are gzipped JSON in Base64, so no text of the user's is ever part of the markup.
 */
public final class HtmlReport {
    public static final String FILE_NAME = "report.html";
    public static final String MEDIA_TYPE = "text/html; charset=utf-8";

    /** These choose rows of one table, and a report would pass over them in silence. */
    private static final List<String> NOT_FOR_A_REPORT =
            List.of("offset", "limit", "run", "per", "members", "across", "order", "resolution");

    private final Subject subject;
    private final Tables tables;
    private final long done;
    private final Question asked;
    private final Page page;

    private HtmlReport(Subject subject, Tables tables, Question asked, long done, Page page) {
        this.subject = subject;
        this.done = done;
        this.asked = asked;
        this.tables = tables.remembering(subject.query().runs());
        this.page = page;
    }

    /**
     * No run is read until the report is written.
     *
     * @param parameters those of {@code docs/reference/tables.md}
     * @param done how many of the study's runs the tables can read
     * @throws BadInputException for a parameter that makes no sense for this study, or for a report
     */
    public static HtmlReport of(Study study, Tables tables, Map<String, List<String>> parameters, long done) {
        return of(study, tables, parameters, done, Page.ofTheDashboard());
    }

    static HtmlReport of(Study study, Tables tables, Map<String, List<String>> parameters, long done, Page page) {
        Query query = Analyses.query(study, parameters);
        for (String name : parameters.keySet()) {
            if (NOT_FOR_A_REPORT.contains(name) || name.startsWith("by.")) {
                throw Place.of(name).error("It is for a single table, and a report has many.");
            }
        }
        Subject subject = new Subject(query);
        subject.check();
        return new HtmlReport(
                subject, tables, new Question("", parameters).without("format", "provenance"), done, page);
    }

    /** Streams the page, and flushes {@code out} without closing it. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(page.beforeTheTables().getBytes(UTF_8));
        try (OutputStream packed = new GZIPOutputStream(Base64.getEncoder().wrap(keptOpen(out)));
                JsonGenerator json = open(packed)) {
            writeContents(json, packed);
        }
        out.write(page.afterTheTables().getBytes(UTF_8));
        out.flush();
    }

    /** Gzip and Base64 write their last bytes only when closed, and the page goes on after them. */
    private static OutputStream keptOpen(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() {}
        };
    }

    private static JsonGenerator open(OutputStream out) throws IOException {
        return JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build()
                .createGenerator(out);
    }

    private void writeContents(JsonGenerator json, OutputStream beneath) throws IOException {
        Map<String, @Nullable Object> study = new LinkedHashMap<>(StudyContents.of(subject.query()));
        study.put("done", done);
        study.put("partial", done < subject.study().runs());
        Question about = new BestPolicy(subject, asked).addedToTheQuery(tables);
        Subject shown = new Subject(Analyses.query(subject.study(), about.parameters()));
        json.writeStartObject();
        write(json, "study", study);
        write(json, "settings", shown.settings());
        json.writeArrayFieldStart("tables");
        for (Question question : new Questions(shown, about).all()) {
            json.writeStartObject();
            write(json, "name", question.table());
            write(json, "query", question.parameters());
            writeAnswer(question, json, beneath);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A table that these settings rule out costs the report one card, which says why. */
    private void writeAnswer(Question question, JsonGenerator json, OutputStream beneath) throws IOException {
        Export rows;
        try {
            Query query = Analyses.query(subject.study(), question.parameters());
            rows = tables.export(TableName.parse(question.table()), query, Format.JSON);
        } catch (BadInputException refused) {
            write(json, "refusal", refused.problems().get(0).cause());
            return;
        }
        json.writeFieldName("rows");
        json.writeRawValue("");
        json.flush();
        rows.writeTo(beneath);
    }

    private static void write(JsonGenerator json, String name, @Nullable Object value) throws IOException {
        json.writeFieldName(name);
        write(json, value);
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                write(json, String.valueOf(field.getKey()), field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
