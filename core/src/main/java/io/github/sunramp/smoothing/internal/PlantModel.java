package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a plant is smoothed, and how the same kind of model is made for its parts and for other clouds.
 *
 * @param whole the model for the whole plant
 * @param family its filters, with the layout and the clouds; null for a model that is not made from those
 * @param factory what makes the models, if they are a user's
 */
public record PlantModel(
        SmoothingModel whole,
        @Nullable Filtering family,
        @Nullable BiFunction<PlantLayout, CloudMotion, ? extends SmoothingModel> factory) {

    /** A model as it is given. */
    public static PlantModel of(SmoothingModel model) {
        Filtering family = OwnModel.of(Objects.requireNonNull(model, "model"))
                .map(OwnModel::filtering)
                .filter(own -> own.layout().isPresent())
                .orElse(null);
        return new PlantModel(model, family, null);
    }

    /** The model that a factory makes for this one's layout and clouds. */
    public PlantModel madeBy(BiFunction<PlantLayout, CloudMotion, ? extends SmoothingModel> maker) {
        return madeBy(Objects.requireNonNull(maker, "factory"), requireFamily().schedule());
    }

    /** This model with each cloud speed changed. */
    public PlantModel atSpeeds(DoubleUnaryOperator change) {
        Filtering changed = requireFamily().withSpeeds(change);
        if (factory != null) {
            return madeBy(factory, changed.schedule());
        }
        List<Notice> ofSpeeds = Footprints.notices(changed.layout().orElseThrow(), changed.schedule());
        return of(new OwnModel(changed, Notices.join(whole.notices(), ofSpeeds)));
    }

    /** This model as one that works window by window; empty for a user's that was not made by a factory. */
    public Optional<OwnModel> inWindows() {
        return OwnModel.of(whole).or(() -> Optional.ofNullable(family).map(own -> new OwnModel(own, whole.notices())));
    }

    private PlantModel madeBy(
            BiFunction<PlantLayout, CloudMotion, ? extends SmoothingModel> maker, CloudSchedule clouds) {
        PlantLayout layout = requireFamily().layout().orElseThrow();
        SmoothingModel first =
                make(maker, layout, clouds.motions().values().iterator().next());
        int maxGap = OwnModel.of(first).map(own -> own.filtering().maxGap()).orElse(BridgedSeries.DEFAULT_MAX_GAP);
        Filtering filtering = filtering(maker, layout, clouds).withMaxGap(maxGap);
        boolean steady = clouds.motions().size() == 1;
        return new PlantModel(steady ? first : new OwnModel(filtering, first.notices()), filtering, maker);
    }

    private Filtering requireFamily() {
        if (family == null) {
            throw Refusals.ofState(
                    "plant-has-no-layout",
                    "the plant was made from the model \"{model}\", which does not tell a layout and a cloud motion",
                    "make the plant from those with `PlantSimulation.of`, and give a model of your own to `withModelFactory`",
                    UserModel.of(whole).name());
        }
        return family;
    }

    private static Filtering filtering(
            BiFunction<PlantLayout, CloudMotion, ? extends SmoothingModel> maker,
            PlantLayout layout,
            CloudSchedule clouds) {
        return Filtering.of(clouds, (motion, step) -> {
                    Filter filter = Filtering.filterOf(make(maker, layout, motion), step);
                    boolean changing = clouds.motions().size() > 1;
                    return changing && filter.reach() < UserFilter.reachAt(step)
                            ? new Widened(filter, UserFilter.reachAt(step))
                            : filter;
                })
                .withLayout(layout, part -> filtering(maker, part, clouds));
    }

    /** Calls a user's factory, and refuses a null. */
    public static SmoothingModel make(
            BiFunction<PlantLayout, CloudMotion, ? extends SmoothingModel> maker,
            PlantLayout layout,
            CloudMotion motion) {
        @Nullable SmoothingModel made = maker.apply(layout, motion);
        if (made == null) {
            throw Refusals.of(
                    "factory-returned-null",
                    "the factory of models returned null for {layout} under {clouds}",
                    "return a model for any layout and cloud motion",
                    layout,
                    motion);
        }
        return made;
    }

    /**
     * One of our filters among others that a factory makes for a schedule. The margins go by the slowest motion's filter,
     * and a factory's may reach less far than the rest.
     */
    private record Widened(Filter filter, @Override int reach) implements Filter {
        @Override
        public void apply(Mirror source, int from, int to, Sink sink) {
            filter.apply(source, from, to, sink);
        }
    }
}
