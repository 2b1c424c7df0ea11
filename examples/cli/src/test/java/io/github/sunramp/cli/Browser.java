package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Headless Chromium, driven over its DevTools protocol with the JDK's own WebSocket. */
final class Browser implements WebSocket.Listener {
    private static final int PATIENCE_SECONDS = 120;
    private static final Pattern REPLY = Pattern.compile("^\\{\"id\":(\\d+),");
    private static final Pattern COMPLAINT =
            Pattern.compile("^\\{\"method\":\"(Runtime.exceptionThrown|Runtime.consoleAPICalled|Log.entryAdded)\"");

    private final Process process;
    private final Map<Integer, CompletableFuture<String>> replies = new ConcurrentHashMap<>();
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final StringBuilder message = new StringBuilder();
    private volatile CompletableFuture<String> loaded = new CompletableFuture<>();
    private WebSocket socket;
    private String session = "";

    private Browser(Process process) {
        this.process = process;
    }

    /** Without a browser, skips the test; in CI, fails it. */
    static Browser start(Path profile) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                executable(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1200,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        Path log = profile.resolve("browser.log");
        Browser browser = new Browser(new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        try {
            browser.connect(log);
        } catch (Exception | AssertionError e) {
            browser.process.destroy();
            throw e;
        }
        return browser;
    }

    private static String executable() {
        String chosen = System.getenv().getOrDefault("SUNRAMP_BROWSER", "");
        Optional<String> found = !chosen.isEmpty()
                ? Optional.of(chosen)
                : Stream.of("chromium", "google-chrome", "chromium-browser")
                        .flatMap(name -> Pattern.compile(File.pathSeparator)
                                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                                .map(folder -> new File(folder, name)))
                        .filter(File::canExecute)
                        .map(File::toString)
                        .findFirst();
        return found.orElseGet(() -> unavailable("needs Chromium or Chrome on the PATH, or named by SUNRAMP_BROWSER"));
    }

    private static String unavailable(String reason) {
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError(reason);
        }
        System.err.println("Test skipped: " + reason);
        return Assumptions.abort(reason);
    }

    private void connect(Path log) throws Exception {
        Pattern address = Pattern.compile("listening on (ws://\\S+)\\s");
        for (int tries = 0; !address.matcher(text(log)).find(); tries++) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || tries > 10 * PATIENCE_SECONDS) {
                unavailable("the browser does not start: " + text(log));
            }
        }
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(find(address.pattern(), text(log))), this)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        String target = field("targetId", call("Target.createTarget", "\"url\":\"about:blank\""));
        session = "\"sessionId\":\""
                + field("sessionId", call("Target.attachToTarget", "\"flatten\":true,\"targetId\":\"" + target + "\""))
                + "\",";
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", "");
        }
        // Far from any clock that a test asks for, so that a page that used the browser's would show it.
        call("Emulation.setTimezoneOverride", "\"timezoneId\":\"Asia/Kathmandu\"");
    }

    void open(Path page) throws Exception {
        events.clear();
        loaded = new CompletableFuture<>();
        call("Page.navigate", "\"url\":\"" + page.toUri() + "\"");
        loaded.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    /** The value of an expression as text, once the page has drawn. The expression quotes with ' and has no backslash. */
    String evaluate(String expression) throws Exception {
        String script =
                "new Promise(drawn => requestAnimationFrame(() => setTimeout(drawn))).then(async () => encodeURIComponent(await ("
                        + expression.replace('\n', ' ') + ")))";
        String reply = call("Runtime.evaluate", "\"awaitPromise\":true,\"expression\":\"" + script + "\"");
        assertThat(reply).doesNotContain("exceptionDetails");
        return URLDecoder.decode(field("value", reply), StandardCharsets.UTF_8);
    }

    double number(String expression) throws Exception {
        return Double.parseDouble(evaluate(expression));
    }

    /** The type is mousePressed, mouseMoved or mouseReleased. */
    void mouse(String type, double x, double y, int clicks) throws Exception {
        call(
                "Input.dispatchMouseEvent",
                "\"type\":\"" + type + "\",\"button\":\"left\",\"x\":" + x + ",\"y\":" + y + ",\"clickCount\":"
                        + clicks);
    }

    /** Exceptions, console messages and breaches of the page's policy since it was opened. */
    List<String> complaints() {
        return events.stream().filter(event -> COMPLAINT.matcher(event).find()).toList();
    }

    /** The addresses asked for since the page was opened, its own among them. */
    List<String> requests() {
        return events.stream()
                .filter(event -> event.startsWith("{\"method\":\"Network.requestWillBeSent\""))
                .map(event -> field("url", event.substring(event.indexOf("\"request\":"))))
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    /** Returns once nothing writes to the profile any more. */
    void stop() throws Exception {
        List<ProcessHandle> children = process.descendants().toList();
        socket.abort();
        process.destroy();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
            String text = message.toString();
            message.setLength(0);
            Matcher reply = REPLY.matcher(text);
            if (reply.find()) {
                replies.get(Integer.valueOf(reply.group(1))).complete(text);
            } else if (text.startsWith("{\"method\":\"Page.loadEventFired\"")) {
                loaded.complete(text);
            } else {
                events.add(text);
            }
        }
        from.request(1);
        return null;
    }

    private String call(String method, String parameters) throws Exception {
        int id = replies.size() + 1;
        replies.put(id, new CompletableFuture<>());
        socket.sendText(
                        "{\"id\":" + id + "," + session + "\"method\":\"" + method + "\",\"params\":{" + parameters
                                + "}}",
                        true)
                .join();
        String reply = replies.get(id).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(reply).startsWith("{\"id\":" + id + ",\"result\"");
        return reply;
    }

    private static String text(Path log) throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    private static String field(String name, String json) {
        return find("\"" + name + "\":\"([^\"]*)\"", json);
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + pattern + " in " + text))
                .group(1);
    }
}
