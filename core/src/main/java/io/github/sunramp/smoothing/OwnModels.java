package io.github.sunramp.smoothing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.smoothing.internal.Filtering;
import io.github.sunramp.smoothing.internal.OwnModel;
import java.util.List;
import java.util.Optional;

/** Makes the {@link OwnModel} that each public model holds, and lets the rest of the library find it again. */
final class OwnModels {
    static {
        OwnModel.HELD.grant(OwnModels::heldBy);
    }

    private OwnModels() {}

    /** The notices are logged under the public model's name. */
    static OwnModel of(Class<? extends SmoothingModel> type, Filtering filtering, List<Notice> notices) {
        return new OwnModel(filtering, Notices.logged(type, notices));
    }

    private static Optional<OwnModel> heldBy(SmoothingModel model) {
        if (model instanceof CoherenceModel coherence) {
            return Optional.of(coherence.own);
        } else if (model instanceof WaveletVariabilityModel wavelet) {
            return Optional.of(wavelet.own);
        } else if (model instanceof TimeAverage average) {
            return Optional.of(average.own);
        }
        return model instanceof MarcosFilter marcos ? Optional.of(marcos.own) : Optional.empty();
    }
}
