package io.github.sunramp.metrics;

import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/**
 * The serial form of every summary from version 2 on: its type, and its bytes as plain data. An array field would let a
 * damaged length make the stream allocate it. Stored data names this class, so it may never move or gain a field.
 */
final class StoredSummary implements Serializable {
    static final String RAMPS = "ramps";
    static final String FLUCTUATION_POWER = "fpi";
    static final String VARIABILITY = "variability";

    private static final long serialVersionUID = 1;

    private transient String type;
    private transient byte[] bytes;

    StoredSummary(String type, StoredForm.Encoder body, ChunkNotices notices) {
        this.type = type;
        this.bytes = StoredForm.encode(body, notices);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(type);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private void readObject(ObjectInputStream in) throws IOException {
        type = in.readUTF();
        int length = in.readInt();
        StoredForm.require(length > 0, "its length");
        // This grows only as bytes arrive.
        bytes = in.readNBytes(length);
        StoredForm.require(bytes.length == length, "its length");
    }

    private Object readResolve() throws InvalidObjectException {
        StoredForm.require(type != null, "it is empty");
        return switch (type) {
            case RAMPS -> StoredForm.decode(bytes, 1, RampSummary::read);
            case FLUCTUATION_POWER -> StoredForm.decode(bytes, 1, FluctuationPowerSummary::read);
            case VARIABILITY -> StoredForm.decode(bytes, 1, VariabilitySummary::read);
            default -> throw StoredForm.damaged("its type");
        };
    }
}
