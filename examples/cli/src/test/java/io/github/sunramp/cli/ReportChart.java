package io.github.sunramp.cli;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The JSON of one chart in a report. */
record ReportChart(String json) {
    /** The points of a trace against time. */
    double[] trace(String name) {
        return unpack(first("\"name\":\"" + Pattern.quote(name) + "\",\"packed\":\"([^\"]*)"));
    }

    /** The values of the first trace that is not against time. */
    double[] values() {
        return numbers("values");
    }

    double[] numbers(String key) {
        return Pattern.compile(",")
                .splitAsStream(first("\"" + key + "\":\\[([^]]*)"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Where each mark of a kind begins. */
    double[] marks(String kind) {
        return Pattern.compile("\"from\":([^,]*),\"kind\":\"" + kind + "\"")
                .matcher(json)
                .results()
                .mapToDouble(mark -> Double.parseDouble(mark.group(1)))
                .toArray();
    }

    private String first(String pattern) {
        return Pattern.compile(pattern)
                .matcher(json)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static double[] unpack(String base64) {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, bytes.limit() / Float.BYTES)
                .mapToDouble(i -> bytes.getFloat(Float.BYTES * i))
                .toArray();
    }
}
