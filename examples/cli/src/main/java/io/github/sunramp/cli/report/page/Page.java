package io.github.sunramp.cli.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** The HTML around the sections, with its styles and scripts inside it. */
public final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private Page() {}

    /** The whole file, from a title as text and a body as HTML. */
    public static String of(String title, String body) {
        String style = resource(UPLOT + "dist/uPlot.min.css") + "\n" + resource("report.css");
        String script = "/* uPlot\n" + resource(UPLOT + "LICENSE") + "*/\n" + resource(UPLOT + "dist/uPlot.iife.min.js")
                + "\n" + resource("report.js");
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src '%s'; script-src '%s'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                <title>%s – Sunramp report</title>
                <style>%s</style>
                </head>
                <body>
                <noscript><p>The charts need JavaScript; the findings and tables do not.</p></noscript>
                %s<script>%s</script>
                </body>
                </html>
                """.formatted(hash(style), hash(script), Markup.text(title), style, body, script);
    }

    /** A resource's text with plain line feeds. A browser normalises them before it checks a script against its hash. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name + " from the command's jar; build it again", e);
        }
    }

    private static String hash(String source) {
        try {
            return "sha256-"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-256")
                                    .digest(source.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
    }
}
