/** What is wrong with the columns of a sensor network. Not API. */
@NullMarked
package io.github.sunramp.study.internal.network;

import org.jspecify.annotations.NullMarked;
