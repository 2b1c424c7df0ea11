package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.text.TextDecoder;
import io.github.sunramp.series.internal.LabelText;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Reads KML, bare or zipped as KMZ, with the JDK's own parser. No entity, link or inner archive is opened. */
record Kml(Geometries found, @Nullable Charset named, FilePosition place, KmlBytes bytes) {
    private static final int MAX_FILES = 100_000;
    private static final int MAX_LAYERS = 1000;
    private static final Pattern EIGHT_BIT = Pattern.compile(
            "<\\?xml[^>]*encoding\\s*=\\s*[\"'](ISO-8859-\\d\\d?|windows-125\\d)[\"']", Pattern.CASE_INSENSITIVE);
    private static final Repair INNER = Repair.of(
            "kmz-inner-archives", "archives inside the KMZ not opened", "if the plant lies in one, unpack that");

    Kml(Geometries found, @Nullable Charset named, FilePosition place) {
        this(found, named, place, new KmlBytes(place));
    }

    /** Reads text that the decoder has opened. */
    void collect(InputStream decoded) throws IOException {
        parse(decoded, place);
    }

    /** Reads every KML file of an archive, since GIS programs write one for each layer. */
    void collectZipped(InputStream packed) throws IOException {
        int files = 0;
        int layers = 0;
        try (ZipInputStream zip = new ZipInputStream(leftOpen(packed), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                // macOS adds a file of attributes for each file.
                boolean layer = name.endsWith(".kml") && !name.startsWith("._") && !name.contains("/._");
                if (++files > MAX_FILES || (layer && ++layers > MAX_LAYERS)) {
                    throw place.refusal(
                            "kmz-too-many-files",
                            "the archive is over the limit of {limit} files, or {layerLimit} of KML",
                            "export only the plant's outline or points",
                            MAX_FILES,
                            MAX_LAYERS);
                }
                if (layer) {
                    FilePosition inside = FilePosition.of(place.file() + "!" + LabelText.shortened(entry.getName()));
                    parse(TextDecoder.open(zip, named, inside), inside);
                } else if (name.endsWith(".kmz") || name.endsWith(".zip")) {
                    found.count(INNER, place);
                }
                bytes.from(zip).drain();
            }
        }
        if (layers == 0) {
            throw place.refusal(
                    "kmz-without-kml",
                    "this is a spreadsheet workbook or a zip archive that holds no KML file",
                    "save the sheet as CSV, unpack the archive, or export the plant as KML or GeoJSON");
        }
    }

    private void parse(InputStream decoded, FilePosition file) throws IOException {
        try {
            parser(new KmlHandler(found, bytes, file)).parse(new InputSource(text(bytes.from(decoded))));
        } catch (SAXException e) {
            throw file.at(e instanceof SAXParseException known ? Math.max(0, known.getLineNumber()) : 0)
                    .refusal(
                            "kml-malformed",
                            "the XML is damaged or cut off ({reason})",
                            "export or download the file again",
                            LabelText.shortened(String.valueOf(e.getMessage())));
        }
    }

    /** Text from its first tag, in the 8-bit encoding that it declares, or else in the UTF-8 that the decoder gives. */
    private Reader text(InputStream decoded) throws IOException {
        BufferedInputStream in = new BufferedInputStream(decoded);
        String start = LayoutFiles.start(in);
        in.skipNBytes(start.length() - start.stripLeading().length());
        Matcher declared = EIGHT_BIT.matcher(start);
        boolean eightBit = named == null && declared.find() && Charset.isSupported(declared.group(1));
        return new InputStreamReader(in, eightBit ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8);
    }

    private static XMLReader parser(KmlHandler handler) {
        try {
            // It is not aware of namespaces, since many files use prefixes that they never declare.
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setFeature("http://xml.org/sax/features/external-general-entities", false);
            parser.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.setProperty("jdk.xml.cdataChunkSize", "8192");
            // Without a DOCTYPE these limits would count only &lt; and its like, of which descriptions are full.
            parser.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
            parser.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
            parser.setContentHandler(handler);
            parser.setErrorHandler(handler);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
        }
    }

    private static InputStream leftOpen(InputStream in) {
        return new BufferedInputStream(in) {
            @Override
            public void close() {}
        };
    }
}
