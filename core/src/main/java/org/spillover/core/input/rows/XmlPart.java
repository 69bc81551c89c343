package org.spillover.core.input.rows;

import java.io.InputStream;
import java.util.Arrays;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A forward cursor over one XML part of a workbook. It reads no DTD and fetches nothing. */
final class XmlPart {
    private static final int MOST_DEPTH = 100;

    private final XMLStreamReader xml;

    XmlPart(InputStream content) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
        xml = factory.createXMLStreamReader(content);
    }

    /** Moves to the start of the next element with one of these names; false if there is none. */
    boolean next(String... names) throws XMLStreamException {
        return nextWithin("", names);
    }

    /** As {@link #next}, but stops at the end of the enclosing element. */
    boolean nextWithin(String enclosing, String... names) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() && Arrays.asList(names).contains(xml.getLocalName())) {
                return true;
            }
            if (xml.isEndElement() && is(enclosing)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** In whichever namespace; empty if absent. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }
}
