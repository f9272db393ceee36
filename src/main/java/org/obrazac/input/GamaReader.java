package org.obrazac.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.obrazac.input.GamaNetwork.Kind;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.GamaMessages;
import org.obrazac.workbook.Bounds;
import org.obrazac.workbook.xlsx.Xml;

/**
 * Reads a plane network or height differences in the XML of GNU Gama's gama-local. What it cannot carry over, it refuses by name.
 *
 * <p>As in Gama, a point's last {@code fix}, {@code adj} and coordinates count, and the encoding may be {@code cp-1250} or {@code
 * cp-1251}. Entities are never expanded. An unknown attribute is refused, as are an observed point with neither {@code fix} nor
 * {@code adj}, and an adjusted one that is not observed. A table is written in gon unless any of its values is in degrees.
 */
final class GamaReader {
    private static final Pattern XML = Pattern.compile("(ï»¿)?\\s*<[?!a-z]|(ÿþ|þÿ\0)<");
    private static final Pattern DEGREES = Pattern.compile("([-+]?)(\\d{1,3})-(\\d{1,2})-(\\d{1,2}(?:\\.\\d{0,15})?)");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,15}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?0*1?\\d)?");
    private static final Pattern UNKNOWNS = Pattern.compile("(xy|XY|)([zZ]?)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Set<String> AXES = Set.of("ne", "sw", "es", "wn", "en", "nw", "se", "ws");
    private static final Map<String, Kind> KINDS =
            Map.of("direction", Kind.DIRECTION, "angle", Kind.ANGLE, "distance", Kind.LENGTH, "azimuth", Kind.AZIMUTH);

    /** Gama has its own names for the Windows code pages. */
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)\\A(<\\?xml[^>]*encoding\\s*=\\s*[\"'])cp-?(125\\d)");

    private static final int MOST_FAULTS = 20;

    private final XMLStreamReader in;
    private final List<Text> faults = new ArrayList<>();
    private final Set<String> unsupported = new HashSet<>();
    private final Map<String, String> defaults = new HashMap<>();
    private final Map<String, Integer> observedAt = new LinkedHashMap<>();
    private final Map<String, Integer> levelledAt = new LinkedHashMap<>();
    private final GamaNetwork network = new GamaNetwork();
    private int sets;

    private GamaReader(XMLStreamReader in) {
        this.in = in;
    }

    private static boolean isXml(byte[] content) {
        return XML.matcher(new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    /** Whether it says so at its start, which spares searching it for the marks of other formats. */
    static boolean isGama(byte[] content) {
        return isXml(content)
                && new String(content, 0, Math.min(content.length, 500), StandardCharsets.ISO_8859_1)
                        .contains("<gama-local");
    }

    private static byte[] withStandardEncodingName(byte[] content) {
        return CODE_PAGE
                .matcher(new String(content, StandardCharsets.ISO_8859_1))
                .replaceFirst("$1windows-$2")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    static Optional<InputFile> read(byte[] content) throws Problem {
        if (!isXml(content)) {
            return Optional.empty();
        }
        try {
            XMLStreamReader in = Xml.reader(withStandardEncodingName(content));
            Xml.nextChild(in);
            if (!in.getLocalName().equals("gama-local")) {
                throw new Problem(GamaMessages.XML_NOT_GAMA, in.getLocalName());
            }
            GamaReader file = new GamaReader(in);
            file.readDocument();
            if (!file.faults.isEmpty()) {
                List<Text> first = file.faults.subList(0, Math.min(file.faults.size(), MOST_FAULTS));
                throw new Problem(GamaMessages.GAMA_UNUSABLE, (Text) language ->
                        first.stream().map(fault -> fault.in(language)).collect(Collectors.joining(" ")));
            }
            return Optional.of(file.network.asFile());
        } catch (XMLStreamException e) {
            throw new Problem(e, GamaMessages.XML_UNREADABLE, Xml.placeOf(e));
        }
    }

    private void fault(Text what) {
        faults.add(Message.of(GamaMessages.GAMA_LINE, in.getLocation().getLineNumber(), what));
    }

    private void refuse(String name) {
        if (unsupported.add(name)) {
            fault(Message.of(GamaMessages.GAMA_UNSUPPORTED, name));
        }
    }

    private void refuseElement() throws XMLStreamException {
        refuse("<" + in.getLocalName() + ">");
        Xml.skip(in);
    }

    /** Moves to the next child, and refuses the attributes that Gama does not know there. */
    private boolean nextChild() throws XMLStreamException {
        boolean found = Xml.nextChild(in);
        if (found) {
            checkAttributes();
        }
        return found;
    }

    private void checkAttributes() {
        String element = in.getLocalName();
        for (String name : GamaAttributes.unknownOf(in)) {
            if (unsupported.add(element + " " + name)) {
                fault(Message.of(GamaMessages.GAMA_UNKNOWN_ATTRIBUTE, element, name, GamaAttributes.of(element)));
            }
        }
    }

    /** Ends an element that may hold no other. */
    private void refuseChildren() throws XMLStreamException {
        while (Xml.nextChild(in)) {
            refuseElement();
        }
    }

    private String attribute(String name) {
        return Xml.attribute(in, name);
    }

    private void readDocument() throws XMLStreamException, Problem {
        checkAttributes();
        boolean first = true;
        while (nextChild()) {
            if (first && in.getLocalName().equals("network")) {
                readNetwork();
                first = false;
            } else {
                refuseElement();
            }
        }
        observedAt.forEach((name, line) -> {
            if (!network.isPlaced(name)) {
                faults.add(Message.of(GamaMessages.GAMA_LINE, line, Message.of(GamaMessages.GAMA_UNDECLARED, name)));
            }
        });
        GamaHeights heights = network.heights();
        levelledAt.forEach((name, line) -> {
            if (!heights.isDeclared(name)) {
                faults.add(Message.of(GamaMessages.GAMA_LINE, line, Message.of(GamaMessages.GAMA_UNDECLARED, name)));
            }
        });
        heights.withoutHeight().forEach(name -> faults.add(Message.of(GamaMessages.GAMA_NO_HEIGHT, name)));
        heights.unobserved(levelledAt.keySet())
                .forEach(name -> faults.add(Message.of(GamaMessages.GAMA_UNLEVELLED, name)));
        network.fixedWithoutPosition().forEach(name -> faults.add(Message.of(GamaMessages.GAMA_NO_POSITION, name)));
        network.unobserved(observedAt.keySet())
                .forEach(name -> faults.add(Message.of(GamaMessages.GAMA_UNOBSERVED, name)));
    }

    private void readNetwork() throws XMLStreamException, Problem {
        String axes = attribute("axes-xy").isEmpty() ? "ne" : attribute("axes-xy");
        String angles = attribute("angles");
        if (AXES.contains(axes) && Set.of("", "left-handed", "right-handed").contains(angles)) {
            network.orient(axes, angles.equals("right-handed"));
        } else {
            refuse("axes-xy=\"" + axes + "\" angles=\"" + angles + "\"");
        }
        while (nextChild()) {
            switch (in.getLocalName()) {
                case "description" -> network.describe(in.getElementText());
                case "parameters" -> readParameters();
                case "points-observations" -> readBlock();
                default -> refuseElement();
            }
        }
    }

    private void readParameters() throws XMLStreamException {
        // These ask for a reduction to the ellipsoid.
        Stream.of("latitude", "ellipsoid")
                .filter(name -> !attribute(name).isEmpty())
                .forEach(this::refuse);
        if (!attribute("sigma-apr").isEmpty()) {
            network.heights().weigh(positive("sigma-apr"));
        }
        String actual = attribute("sigma-act");
        if (Set.of("apriori", "aposteriori").contains(actual)) {
            network.askAPriori(actual.equals("apriori"));
        } else if (!actual.isEmpty()) {
            fault(Message.of(GamaMessages.GAMA_NOT_A_NUMBER, "sigma-act", actual));
        }
        refuseChildren();
    }

    private void readBlock() throws XMLStreamException, Problem {
        KINDS.keySet().forEach(kind -> defaults.put(kind, attribute(kind + "-stdev")));
        while (nextChild()) {
            switch (in.getLocalName()) {
                case "point" -> readPoint();
                case "obs" -> readSet();
                case "height-differences" -> readDifferences();
                default -> refuseElement();
            }
        }
    }

    private void readPoint() throws XMLStreamException {
        String name = required("id");
        String fix = attribute("fix");
        String adjust = attribute("adj");
        Matcher fixed = UNKNOWNS.matcher(fix);
        Matcher adjusted = UNKNOWNS.matcher(adjust);
        if (fixed.matches() && adjusted.matches()) {
            network.declare(name, !fixed.group(1).isEmpty(), adjusted.group(1));
            network.heights().declare(name, !fixed.group(2).isEmpty(), adjusted.group(2));
        } else {
            refuse("fix=\"" + fix + "\" adj=\"" + adjust + "\"");
        }
        if (!attribute("x").isEmpty() || !attribute("y").isEmpty()) {
            network.place(name, number("x", required("x")), number("y", required("y")));
        }
        if (!attribute("z").isEmpty()) {
            network.heights().place(name, number("z", attribute("z")));
        }
        refuseChildren();
    }

    private void readDifferences() throws XMLStreamException {
        while (nextChild()) {
            if (in.getLocalName().equals("dh")) {
                readDifference(required("from"));
            } else {
                refuseElement();
            }
        }
    }

    private void readDifference(String from) throws XMLStreamException {
        String to = required("to");
        Stream.of(from, to)
                .filter(name -> !name.isEmpty())
                .forEach(name -> levelledAt.putIfAbsent(name, in.getLocation().getLineNumber()));
        boolean byLength = attribute("stdev").isEmpty() && !attribute("dist").isEmpty();
        network.heights()
                .observe(
                        from,
                        to,
                        number("val", required("val")),
                        byLength ? null : positive("stdev"),
                        byLength ? positive("dist") : BigDecimal.ONE);
        refuseChildren();
    }

    private BigDecimal positive(String name) {
        BigDecimal value = number(name, required(name));
        if (value.signum() <= 0) {
            fault(Message.of(GamaMessages.GAMA_NOT_A_NUMBER, name, attribute(name)));
        }
        return value;
    }

    private void readSet() throws XMLStreamException, Problem {
        String station = attribute("from");
        sets++;
        while (nextChild()) {
            Kind kind = KINDS.get(in.getLocalName());
            if (in.getLocalName().equals("dh")) {
                readDifference(attribute("from").isEmpty() && !station.isEmpty() ? station : required("from"));
                continue;
            }
            if (kind == null) {
                refuseElement();
                continue;
            }
            List<String> points = new ArrayList<>(
                    List.of(attribute("from").isEmpty() && !station.isEmpty() ? station : required("from")));
            (kind == Kind.ANGLE ? List.of("bs", "fs") : List.of("to")).forEach(name -> points.add(required(name)));
            for (String name : points) {
                if (!name.isEmpty() && !observedAt.containsKey(name)) {
                    observedAt.put(name, in.getLocation().getLineNumber());
                }
            }
            Bounds.checkNetwork(observedAt.size());
            readValue(kind, points);
            refuseChildren();
        }
    }

    /** A standard deviation is in the unit of its value: mm, cc with gon, or seconds with degrees. */
    private void readValue(Kind kind, List<String> points) {
        String text = required("val");
        Matcher degrees = DEGREES.matcher(text);
        boolean sexagesimal = kind != Kind.LENGTH && degrees.matches();
        BigDecimal value = sexagesimal ? seconds(degrees) : number("val", text);
        String stated = attribute("stdev");
        String[] model = SPACES.split(
                stated.isEmpty() ? defaults.getOrDefault(in.getLocalName(), "") : stated,
                stated.isEmpty() && kind == Kind.LENGTH ? 3 : 1);
        BigDecimal deviation = number("stdev", model[0]);
        if (kind == Kind.LENGTH && model.length > 1) {
            // a + b·D^c, with D in kilometres.
            double power = Math.pow(
                    Math.abs(value.doubleValue()) / 1000,
                    model.length > 2 ? number("stdev", model[2]).doubleValue() : 1);
            deviation = deviation.add(new BigDecimal(
                    number("stdev", model[1]).doubleValue() * Math.min(power, 1e12), new MathContext(10)));
        }
        if (model[0].isEmpty() && unsupported.add(in.getLocalName())) {
            fault(Message.of(GamaMessages.GAMA_NO_DEVIATION, in.getLocalName()));
        } else if (!model[0].isEmpty() && deviation.signum() <= 0) {
            fault(Message.of(GamaMessages.GAMA_NOT_A_NUMBER, "stdev", model[0]));
        }
        network.observe(kind, points, sets, value, deviation, sexagesimal);
    }

    private BigDecimal seconds(Matcher degrees) {
        BigDecimal seconds = new BigDecimal(degrees.group(4));
        int minutes = Integer.parseInt(degrees.group(3));
        if (minutes >= 60 || seconds.compareTo(BigDecimal.valueOf(60)) > 0) {
            fault(Message.of(GamaMessages.GAMA_NOT_A_NUMBER, "val", degrees.group()));
        }
        BigDecimal size = seconds.add(BigDecimal.valueOf(3600L * Integer.parseInt(degrees.group(2)) + 60L * minutes));
        return degrees.group(1).equals("-") ? size.negate() : size;
    }

    private String required(String name) {
        if (attribute(name).isEmpty()) {
            fault(Message.of(GamaMessages.GAMA_MISSING, name));
        }
        return attribute(name);
    }

    private BigDecimal number(String name, String text) {
        if (DECIMAL.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        if (!text.isEmpty()) {
            fault(Message.of(GamaMessages.GAMA_NOT_A_NUMBER, name, text));
        }
        return BigDecimal.ONE;
    }
}
