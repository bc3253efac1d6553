/** What EPS and 5GS share. Their messages, and the SMS TPDUs, are in the packages below this. */
@NullMarked
package dev.aircodec.nas;

import org.jspecify.annotations.NullMarked;
