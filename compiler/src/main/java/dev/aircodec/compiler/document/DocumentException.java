package dev.aircodec.compiler.document;

import java.io.IOException;

/** A file cannot be used. The message is for the user. */
public final class DocumentException extends IOException {
    private static final long serialVersionUID = 1;

    DocumentException(String message) {
        super(message.replaceAll("\\p{C}", "?"));
    }

    static DocumentException tooLarge(String path, long limit, String property) {
        return new DocumentException(path + " comes to more than the limit of " + limit
                + " octets, which the system property aircodec.spec." + property + " sets");
    }
}
