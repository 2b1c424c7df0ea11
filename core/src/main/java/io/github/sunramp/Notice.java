package io.github.sunramp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A warning, note or refusal as data. A result gives its own from {@code notices()}, and {@link #from} finds that of an
 * exception. Immutable and thread-safe.
 *
 * <p>Act on the {@link #code()}, the {@link #values()} and the {@link #calls()}. A code and the names of its values stay
 * the same in every later release; the sentences may be reworded.
 */
public final class Notice {
    private static final Pattern CODE = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)(?::(%|\\d|q|args))?}|`([^`]+)`");

    private final String code;
    private final String problem;
    private final String remedy;
    private final Map<String, Object> values;

    private Notice(String code, String problem, String remedy, Map<String, Object> values) {
        this.code = code;
        this.problem = problem;
        this.remedy = remedy;
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * A notice from two templates, for a model or a program of your own.
     *
     * <p>In a template, {@code {name}} stands for a value: a number shows 6 significant digits, or 3 with {@code
     * {name:3}}, and {@code {name:%}} shows a share as a percentage. {@code {name:q}} puts a text in quotes where a
     * shell would need them, and {@code {name:args}} shows a list so, as the arguments of the call before it. After a
     * call that stays in Java, neither quotes. A call of the library goes between backticks. Pass outside text as a value, never in a template.
     *
     * @param code lower-case words joined by hyphens
     * @param problem what is wrong
     * @param remedy what to do about it; empty for a note that needs no action
     * @param values one for each name, in the order in which the names first appear
     * @throws IllegalArgumentException if the code is misspelt, or names and values differ in number
     */
    public static Notice of(String code, String problem, String remedy, Object... values) {
        List<String> names = slots(problem + " " + remedy, 1);
        if (!CODE.matcher(code).matches() || names.size() != values.length) {
            Notice fault = of(
                    "notice-malformed",
                    "the notice \"{code}\" has the names {names} and {count} values",
                    "give a code in lower case with hyphens, and one value for each name",
                    code,
                    names,
                    values.length);
            throw fault.attachTo(new IllegalArgumentException(fault.message()));
        }
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            named.put(names.get(i), NoticeValues.frozen(values[i]));
        }
        return new Notice(code, problem, remedy, named);
    }

    /** The notice behind an exception of this library, or behind one of its causes; empty for any other exception. */
    public static Optional<Notice> from(Throwable exception) {
        Throwable link = exception;
        // A chain of causes can be a ring.
        for (int depth = 0; link != null && depth < 100; depth++, link = link.getCause()) {
            for (Throwable attached : link.getSuppressed()) {
                if (attached instanceof Attachment attachment && attachment.notice != null) {
                    return Optional.of(attachment.notice);
                }
            }
        }
        return Optional.empty();
    }

    /** Marks an exception so that {@link #from} finds this notice, and returns that exception. */
    public <T extends Throwable> T attachTo(T exception) {
        exception.addSuppressed(new Attachment(this));
        return exception;
    }

    /**
     * This notice with its subject or place named before the problem, as in "north: the record has gaps".
     *
     * @param name the name under which the subject joins the {@link #values()}, such as {@code column}
     */
    public Notice about(String name, Object subject) {
        Map<String, Object> named = new LinkedHashMap<>(values);
        String free = name;
        for (int n = 2; named.containsKey(free); n++) {
            free = name + n;
        }
        named.put(free, NoticeValues.frozen(subject));
        return new Notice(code, "{" + free + "}: " + problem, remedy, named);
    }

    /** The kind of notice, such as {@code not-a-multiple-of-step}. */
    public String code() {
        return code;
    }

    /**
     * What the message speaks of, by name and with every digit. A value is a {@link Number}, a {@link String}, an enum
     * constant, a {@code java.time} value, a notice, or a list of those.
     */
    public Map<String, Object> values() {
        return values;
    }

    /** The calls of the library that the message names as a remedy, such as {@code fillGaps}; often none. */
    public List<String> calls() {
        return slots(problem + " " + remedy, 3);
    }

    /** What is wrong, in words. */
    public String problem() {
        return fill(problem, UnaryOperator.identity());
    }

    /** What to do about it, in words; empty for a note that needs no action. */
    public String remedy() {
        return fill(remedy, UnaryOperator.identity());
    }

    /** The problem and the remedy as one sentence. */
    public String message() {
        return message(UnaryOperator.identity());
    }

    /** The sentence for a program whose users don't write Java: the function spells each of the {@link #calls()}. */
    public String message(UnaryOperator<String> spelling) {
        return fill(remedy.isEmpty() ? problem : problem + "; " + remedy, spelling);
    }

    /** Equal notices have the same code, templates and values. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notice that
                && code.equals(that.code)
                && problem.equals(that.problem)
                && remedy.equals(that.remedy)
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, values);
    }

    @Override
    public String toString() {
        return code + ": " + message();
    }

    private String fill(String template, UnaryOperator<String> spelling) {
        StringBuilder text = new StringBuilder();
        // The latest call as it was spelt; null if it stayed Java, which takes all its arguments at once and unquoted.
        String option = "";
        Matcher slot = SLOT.matcher(template);
        while (slot.find()) {
            String shown;
            if (slot.group(1) == null) {
                shown = spelling.apply(slot.group(3));
                option = shown.equals(slot.group(3)) ? null : shown;
            } else {
                Object value = Objects.requireNonNull(values.get(slot.group(1)));
                shown = NoticeValues.inSlot(value, slot.group(2), option, spelling);
            }
            slot.appendReplacement(text, Matcher.quoteReplacement(shown));
        }
        return slot.appendTail(text).toString();
    }

    private static List<String> slots(String template, int group) {
        List<String> found = new ArrayList<>();
        for (Matcher slot = SLOT.matcher(template); slot.find(); ) {
            if (slot.group(group) != null && !found.contains(slot.group(group))) {
                found.add(slot.group(group));
            }
        }
        return List.copyOf(found);
    }

    /** Rides along as a suppressed exception, so that every exception keeps its exact type and its cause. */
    private static final class Attachment extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient @Nullable Notice notice;

        Attachment(Notice notice) {
            super(notice.code, null, false, false);
            this.notice = notice;
        }
    }
}
