/** What CSN.1 and IE tables have in common: descriptions of bit strings, and their lowering by meaning to the model. */
@NullMarked
package dev.aircodec.compiler.grammar;

import org.jspecify.annotations.NullMarked;
