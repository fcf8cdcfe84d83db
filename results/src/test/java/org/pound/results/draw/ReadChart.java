package org.pound.results.draw;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.pound.engine.geometry.Point;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads an SVG chart as a person does: by the figures written along its axes. It asks the renderer nothing. */
final class ReadChart {
    private static final Pattern PAIR = Pattern.compile("(-?[\\d.]+),(-?[\\d.]+)");
    private static final String NUMBER = "-?[\\d.]+(e-?\\d+)?";
    /** Pixels from the middle of a figure down to its baseline. */
    private static final double BASELINE = 4;

    private final Element svg;

    ReadChart(String text) {
        try {
            svg = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text))).getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(text, e);
        }
    }

    List<Element> all(String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
    }

    List<String> texts() {
        return all("text").stream().map(Element::getTextContent).toList();
    }

    /** The places of each line, or of each set of dots, in a colour. */
    List<List<Point>> pixels(String tag, String colour) {
        return all(tag).stream().filter(each -> each.getAttribute("stroke").equals(colour))
                .map(each -> PAIR.matcher(each.getAttribute("points") + each.getAttribute("d")).results()
                        .map(pair -> new Point(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))))
                        .toList())
                .toList();
    }

    /** The values at a place, on axes that are linear in some function of them. */
    Point values(Point pixel, DoubleUnaryOperator alongX) {
        return new Point(read("middle", "x", pixel.x(), alongX), read("end", "y", pixel.y() + BASELINE, y -> y));
    }

    private double read(String anchor, String coordinate, double pixel, DoubleUnaryOperator along) {
        List<Point> ticks = all("text").stream()
                .filter(each -> each.getAttribute("text-anchor").equals(anchor))
                .filter(each -> each.getTextContent().matches(NUMBER))
                .map(each -> new Point(Double.parseDouble(each.getAttribute(coordinate)),
                        along.applyAsDouble(Double.parseDouble(each.getTextContent()))))
                .toList();
        Point first = ticks.get(0);
        Point last = ticks.get(ticks.size() - 1);
        return first.toward(last, (pixel - first.x()) / (last.x() - first.x())).y();
    }
}
