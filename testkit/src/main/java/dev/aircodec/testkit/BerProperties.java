package dev.aircodec.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import java.io.IOException;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Primitive;

/**
 * The base of the generated tests of {@link BerCodec}.
 *
 * @param <M> the type's class
 */
public abstract class BerProperties<M extends BerMessage> extends CodecProperties<M> {
    protected BerProperties(Supplier<M> factory) {
        super(factory, new BerCodec());
    }

    /** BouncyCastle knows nothing of the spec, but checks tags, lengths and the contents of the universal types. */
    @Property
    public void anIndependentParserReadsTheEncoding(@ForAll("messages") M message) throws IOException {
        byte[] encoding = new BerCodec().encode(message);
        try {
            assertArrayEquals(encoding, ASN1Primitive.fromByteArray(encoding).getEncoded(ASN1Encoding.DL));
        } catch (IOException refused) {
            // It has no REAL, EMBEDDED PDV or CHARACTER STRING, nor the types from DATE on.
            if (!String.valueOf(refused.getMessage())
                    .matches("(unsupported|unknown) tag (9|11|29|3[1-6]) encountered")) {
                throw refused;
            }
        }
    }
}
