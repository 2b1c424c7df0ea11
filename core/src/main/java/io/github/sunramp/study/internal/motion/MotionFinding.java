package io.github.sunramp.study.internal.motion;

import io.github.sunramp.Notice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a search of one record gives: either a motion or the obstacle to one, and warnings. */
public record MotionFinding(
        @Nullable MeanMotion motion, @Nullable Notice obstacle, List<Notice> notices) {}
