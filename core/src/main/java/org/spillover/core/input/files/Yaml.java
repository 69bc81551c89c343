package org.spillover.core.input.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;

/** Builds {@link Node}s from the parser's events. No tag is acted on, so a file can construct nothing. */
public final class Yaml {
    private static final Pattern LATER_TAB = Pattern.compile("(?m)^[ \\t]*+(?:#.*)?$|\\S.*");

    private record Anchored(Node node, long size) {}

    private final String file;
    private final boolean json;
    private final Iterator<Event> events;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final long mostDepth = Limit.YAML_DEPTH.value();
    private final long mostNodes = Limit.YAML_NODES.value();
    private long nodes;
    private int aliases;

    private Yaml(String file, String text, Problems problems) {
        // One buffer for the whole text: refilling a small one takes quadratic time on a long line.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        this.file = file;
        this.json = text.stripLeading().startsWith("{");
        this.events = new Parse(settings).parseString(withoutTabs(text, json)).iterator();
        this.problems = problems;
    }

    /** Reads YAML or JSON. A repeated key is added to {@code problems}; broken syntax is thrown. */
    public static Node parse(String file, byte[] content, Problems problems) {
        Limit.FILE_BYTES.check(content.length, Place.of(file));
        String text = Text.decode(file, content);
        try {
            return new Yaml(file, text, problems).document();
        } catch (MarkedYamlEngineException e) {
            Place place = place(file, e.getProblemMark(), "");
            throw place.error(YamlAdvice.explain(e, text, place));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw Place.of(file).error("This is not valid YAML: " + e.getMessage() + ".");
        }
    }

    /** JSON may have tabs anywhere, and YAML after a line's indentation, but the parser trips on both. */
    private static String withoutTabs(String text, boolean json) {
        if (json || text.indexOf('\t') < 0) {
            return text.replace('\t', ' ');
        }
        return LATER_TAB
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(match.group().replace('\t', ' ')));
    }

    public static Node parse(String file, byte[] content) {
        Problems problems = new Problems();
        Node node = parse(file, content, problems);
        problems.throwIfAny();
        return node;
    }

    private Node document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            throw Place.of(file).error("The file is empty.");
        }
        Node root = node(events.next(), "", 0);
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            throw place(file, after.getStartMark(), "").error("A second document starts here; a file holds one.");
        }
        return root;
    }

    private Node node(Event event, String path, int depth) {
        Place place = place(file, event.getStartMark(), path);
        if (depth > mostDepth) {
            throw Limit.YAML_DEPTH.exceeded(place);
        }
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), place);
        }
        long before = nodes;
        count(1, place);
        Node node = switch (event.getEventId()) {
            case SequenceStart -> sequence(place, depth);
            case MappingStart -> mapping(place, depth);
            default -> scalar((ScalarEvent) event, place);
        };
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, nodes - before)));
        return node;
    }

    private Node scalar(ScalarEvent event, Place place) {
        // YAML takes the "!" of "where: !cured" for a tag, and would drop it without a word.
        if (event.getTag().filter(tag -> tag.startsWith("!")).isPresent()) {
            problems.add(place, "A value cannot start with '!'. Write 'not' in a condition, or put text in quotes.");
        }
        boolean nothing = json && event.isPlain() && event.getValue().equals("null");
        return new Node.Scalar(nothing ? "" : Text.tidy(event.getValue()), place);
    }

    private Node aliased(String name, Place place) {
        Limit.YAML_ALIASES.check(++aliases, place);
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.error(Suggestion.unknown("anchor", name, anchors.keySet()));
        }
        count(anchored.size(), place);
        return anchored.node();
    }

    private void count(long more, Place place) {
        nodes += more;
        if (nodes > mostNodes) {
            throw Limit.YAML_NODES.exceeded(place);
        }
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, below(place, String.valueOf(items.size())), depth + 1));
        }
        if (!json) {
            YamlAdvice.refuseSplitNumbers(items, problems);
        }
        return new Node.Sequence(items, place);
    }

    private Node mapping(Place place, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            String name = node(event, place.path(), depth + 1).text();
            String path = below(place, name);
            Node.Scalar key = new Node.Scalar(name, place(file, event.getStartMark(), path));
            Node.Entry first = entries.putIfAbsent(name, new Node.Entry(key, node(events.next(), path, depth + 1)));
            if (first != null) {
                problems.add(
                        key.place(),
                        "'" + name + "' is repeated; it first stands on line "
                                + first.key().place().line() + ".");
            }
        }
        return new Node.Mapping(entries, place);
    }

    private static String below(Place parent, String name) {
        return parent.path().isEmpty() ? name : parent.path() + "/" + name;
    }

    private static Place place(String file, Optional<Mark> mark, String path) {
        return mark.map(at -> new Place(file, at.getLine() + 1, at.getColumn() + 1, path))
                .orElse(Place.of(file));
    }
}
