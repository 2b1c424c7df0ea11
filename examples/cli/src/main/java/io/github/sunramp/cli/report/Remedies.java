package io.github.sunramp.cli.report;

import java.util.List;
import java.util.Map;

/** The library names its calls as remedies; a user of the command has options. */
public final class Remedies {
    /** Whole phrases come before the calls within them. */
    private static final List<Map.Entry<String, String>> OPTIONS = List.of(
            Map.entry("fillGaps or withMaxGap|withMaxGap or fillGaps", "--fill-gaps"),
            Map.entry("fillGaps|withMaxGap", "--fill-gaps"),
            Map.entry("write to a path, or use openDss", "give --out FILE, or use --format opendss"),
            Map.entry("withGapFill", "--gap-value"),
            Map.entry("withSite", "--lat and --lon"),
            Map.entry("withZone", "--zone"),
            Map.entry("withAreaHectares", "--area-ha"),
            Map.entry("withLinkeTurbidity", "--linke"),
            Map.entry("withDaylightOnly", "--daylight-only"),
            Map.entry("smallestBattery", "--compliance"),
            Map.entry("exact(?=\\(\\))", "--exact"));

    private Remedies() {}

    /** The message with options in place of calls, unless it names the option already. */
    public static String asOptions(String message) {
        String text = message;
        for (Map.Entry<String, String> option : OPTIONS) {
            if (!message.contains(option.getValue())) {
                text = text.replaceAll("\\b(" + option.getKey() + ")\\b(\\(\\w*\\))?", option.getValue());
            }
        }
        return text;
    }
}
