/** A stand-in for the stack under test. It needs aircodec-gsm, and no plugin. */
@NullMarked
package com.example.mobile;

import org.jspecify.annotations.NullMarked;
