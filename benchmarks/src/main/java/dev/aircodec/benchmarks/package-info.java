/** JMH benchmarks on messages of the corpus, and the table that sets them beside their peers. */
@NullMarked
package dev.aircodec.benchmarks;

import org.jspecify.annotations.NullMarked;
