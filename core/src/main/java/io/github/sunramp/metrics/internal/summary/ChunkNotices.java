package io.github.sunramp.metrics.internal.summary;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What was found in the chunks of a summary, each checked on its own. It is stored with the summary, so its size is bounded.
 *
 * @param omitted the number of notices that were left out for that
 * @param merged whether there were several chunks
 */
public record ChunkNotices(List<Entry> entries, long omitted, boolean merged) {
    /** Nothing found. */
    public static final ChunkNotices NONE = new ChunkNotices(List.of(), 0, false);

    private static final int LONGEST_TEXT = 10_000;
    /** The code of the one notice that is about no chunk. */
    static final String GAP = "time-between-chunks";

    /** A notice with the start of the chunk that it is about. */
    public record Entry(Instant chunkStart, Notice notice) {}

    /** The notices of one chunk. */
    public static ChunkNotices of(Instant chunkStart, List<Notice> notices) {
        return new ChunkNotices(
                notices.stream().map(notice -> new Entry(chunkStart, notice)).toList(), 0, false);
    }

    /** What stands for the notices in a stored form that has none: a warning if it lacks over a share of its values. */
    public static ChunkNotices ofUnchecked(RecordSpan span, long count, long possible, double mostLost) {
        return possible - count <= mostLost * possible
                ? NONE
                : of(
                        span.start(),
                        List.of(Notice.of(
                                "stored-with-gaps",
                                "the summary was stored by release 0.1.0, and gaps left it {count} of {possible} values",
                                "unless the gaps are nights, build it again",
                                count,
                                possible)));
    }

    /** The notices of both sets of chunks, whichever is given first. */
    public ChunkNotices plus(ChunkNotices other) {
        Map<String, Entry> distinct = new LinkedHashMap<>();
        Stream.concat(entries.stream(), other.entries.stream())
                .sorted(Comparator.comparing(Entry::chunkStart))
                .forEach(entry -> distinct.putIfAbsent(entry.notice().message(), entry));
        List<Entry> kept = Notices.firstOfEachCode(
                List.copyOf(distinct.values()), entry -> entry.notice().code());
        return new ChunkNotices(kept, omitted + other.omitted + distinct.size() - kept.size(), true);
    }

    /** The notices; where there were several chunks, each names its own. */
    public List<Notice> list() {
        List<Notice> named = entries.stream()
                .map(entry -> merged && !entry.notice().code().equals(GAP)
                        ? entry.notice()
                                .about("chunk", Notice.of("chunk", "in the chunk from {start}", "", entry.chunkStart()))
                        : entry.notice())
                .toList();
        return Notices.join(named, Notices.omitted(omitted));
    }

    void write(DataOutput out) throws IOException {
        out.writeBoolean(merged);
        out.writeLong(omitted);
        out.writeInt(entries.size());
        for (Entry entry : entries) {
            StoredForm.writeInstant(out, entry.chunkStart());
            Notice notice = entry.notice();
            for (String text : List.of(notice.code(), notice.problem(), remedyTemplate(notice))) {
                out.writeUTF(text.substring(0, Math.min(LONGEST_TEXT, text.length())));
            }
        }
    }

    /** A stored notice keeps its code, its sentence and its calls; its values are only in the sentence. */
    static ChunkNotices read(DataInput in) throws IOException {
        boolean merged = in.readBoolean();
        long omitted = in.readLong();
        List<Entry> entries = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Instant start = StoredForm.readInstant(in);
            String code = in.readUTF();
            String problem = in.readUTF();
            entries.add(new Entry(start, Notice.of(code, "{problem}", in.readUTF(), problem)));
        }
        return new ChunkNotices(entries, omitted, merged);
    }

    /** The remedy with its values written out and its calls still marked. */
    private static String remedyTemplate(Notice notice) {
        String remedy = notice.remedy().replace('{', '(').replace('}', ')').replace('`', '\'');
        for (String call : notice.calls()) {
            remedy = remedy.replaceFirst("(?<![\\w`])" + Pattern.quote(call) + "(?![\\w`])", "`$0`");
        }
        return remedy;
    }
}
