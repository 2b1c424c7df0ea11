package io.github.sunramp.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The library's calls that an option or a command stands for, so that a remedy can be spelt for the command line. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
@interface StandsFor {
    String[] value();

    /** The spelling, where it is more than the option's name. */
    String as() default "";
}
