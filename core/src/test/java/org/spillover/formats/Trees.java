package org.spillover.formats;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** YAML as an editor sees it: a JSON tree, typed by the rules of YAML 1.2. */
final class Trees {
    static final ObjectMapper JSON = new ObjectMapper();

    private Trees() {}

    static JsonNode parse(String yaml) {
        LoadSettings settings =
                LoadSettings.builder().setSchema(new CoreSchema()).build();
        return JSON.valueToTree(new Load(settings).loadFromString(yaml));
    }

    /** Every place in the tree but its root. */
    static List<JsonPointer> places(JsonNode tree) {
        List<JsonPointer> places = new ArrayList<>();
        collect(tree, JsonPointer.empty(), places);
        return places;
    }

    private static void collect(JsonNode node, JsonPointer at, List<JsonPointer> places) {
        List<JsonPointer> below = new ArrayList<>();
        node.fieldNames().forEachRemaining(name -> below.add(at.appendProperty(name)));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            below.add(at.appendIndex(i));
        }
        for (JsonPointer place : below) {
            places.add(place);
            collect(node.at(place.last()), place, places);
        }
    }

    /** A copy with another value at a place; null removes what is there. */
    static JsonNode with(JsonNode tree, JsonPointer place, JsonNode value) {
        JsonNode copy = tree.deepCopy();
        JsonNode parent = copy.at(place.head());
        if (parent instanceof ObjectNode object) {
            if (value == null) {
                object.remove(place.last().getMatchingProperty());
            } else {
                object.set(place.last().getMatchingProperty(), value);
            }
        } else if (value == null) {
            ((ArrayNode) parent).remove(place.last().getMatchingIndex());
        } else {
            ((ArrayNode) parent).set(place.last().getMatchingIndex(), value);
        }
        return copy;
    }
}
