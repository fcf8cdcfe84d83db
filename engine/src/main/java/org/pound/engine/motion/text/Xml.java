package org.pound.engine.motion.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML as a stream of elements. A document type is refused, so no entity is fetched or expanded. */
public final class Xml {
    private static final int DEEPEST = 100;
    private static final int LONGEST_TEXT = 100_000;
    /** The parser holds a tag or a comment whole, so this many bytes without an element or text are refused. */
    private static final int LONGEST_TAG = 2_000_000;

    /** An element's opening tag, valid only while it is visited. Names are without their prefixes. */
    public interface Tag {
        String name();

        /** An attribute, or an empty text. */
        String get(String attribute);

        int line();
    }

    /** Is told of each element. */
    public interface Visitor {
        void open(Tag tag) throws TextException;

        /** Takes the text since the last tag. */
        void close(String name, String text) throws TextException;
    }

    private Xml() {
    }

    public static void read(String text, Visitor visitor) throws TextException {
        parse(new InputSource(new StringReader(text)), new Handler(visitor));
    }

    static void read(InputStream in, Visitor visitor) throws TextException {
        Handler handler = new Handler(visitor);
        parse(new InputSource(new InputStream() {
            @Override
            public int read() throws IOException {
                return in.read();
            }

            @Override
            public int read(byte[] into, int from, int most) throws IOException {
                if (handler.pending > LONGEST_TAG) {
                    throw new IOException("a tag is too long");
                }
                int read = in.read(into, from, most);
                handler.pending += read;
                return read;
            }
        }), handler);
    }

    private static void parse(InputSource source, Handler handler) throws TextException {
        try {
            XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
            reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
            reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.parse(source);
        } catch (SAXException | IOException fault) {
            if (fault.getCause() instanceof TextException own) {
                throw own;
            }
            throw new TextException(fault instanceof SAXParseException at ? Math.max(0, at.getLineNumber()) : 0,
                    "the XML is damaged or cut short (" + String.valueOf(fault.getMessage()).replaceAll("\\s+", " ")
                            .replaceFirst("\\.$", "") + "); fetch or save the file again");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every Java platform has an XML parser", e);
        }
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private record Opening(String name, Attributes attributes, int line) implements Tag {
        @Override
        public String get(String attribute) {
            for (int i = 0; i < attributes.getLength(); i++) {
                if (local(attributes.getQName(i)).equals(attribute)) {
                    return attributes.getValue(i);
                }
            }
            return "";
        }
    }

    private static final class Handler extends DefaultHandler2 {
        private final Visitor visitor;
        private final StringBuilder text = new StringBuilder();
        private Locator locator;
        private int depth;
        private long pending;

        Handler(Visitor visitor) {
            this.visitor = visitor;
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startDTD(String name, String publicId, String systemId) throws SAXException {
            throw new SAXException(new TextException(locator.getLineNumber(), "the XML declares a document type, "
                    + "which could bring in other files; delete its <!DOCTYPE ...>"));
        }

        @Override
        public void startElement(String uri, String unused, String name, Attributes attributes) throws SAXException {
            text.setLength(0);
            pending = 0;
            try {
                if (++depth > DEEPEST) {
                    throw new TextException(locator.getLineNumber(), "the XML is nested deeper than the limit of "
                            + DEEPEST);
                }
                visitor.open(new Opening(local(name), attributes, locator.getLineNumber()));
            } catch (TextException fault) {
                throw new SAXException(fault);
            }
        }

        @Override
        public void characters(char[] characters, int from, int length) {
            pending = 0;
            text.append(characters, from, Math.min(length, LONGEST_TEXT - text.length()));
        }

        @Override
        public void endElement(String uri, String unused, String name) throws SAXException {
            depth--;
            try {
                visitor.close(local(name), text.toString());
            } catch (TextException fault) {
                throw new SAXException(fault);
            }
            text.setLength(0);
        }
    }
}
