package io.github.sunramp.metrics;

import io.github.sunramp.metrics.internal.summary.StoredForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of a {@link VariabilitySummary} at version 1. Stored data names this class and its field, so neither
 * may ever change.
 */
final class VariabilitySummaryForm implements Serializable {
    private static final long serialVersionUID = 1;

    private byte @Nullable [] bytes;

    private VariabilitySummaryForm() {}

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        StoredForm.readArrayField(in);
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredForm.decode(bytes, Integer.BYTES, VariabilitySummary::read);
    }
}
