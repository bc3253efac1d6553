package dev.aircodec.runtime;

import java.lang.reflect.InvocationTargetException;

/** Reaches into messages by paths such as {@code cells/0/code}, and creates what is absent on the way. */
public final class Slots {
    private Slots() {}

    public static int slot(Message message, String name) {
        return message instanceof ListMessage
                ? Integer.parseInt(name)
                : message.descriptor()
                        .member(name)
                        .orElseThrow(() -> new AssertionError(
                                name + " is not among " + message.descriptor().members()))
                        .slot();
    }

    public static Part child(Message message, String path) {
        Part part = (Part) message;
        for (String name : path.split("/", -1)) {
            Message owner = (Message) part;
            int slot = slot(owner, name);
            part = Reflection.has(owner, slot) ? Reflection.getPart(owner, slot) : Reflection.initPart(owner, slot);
        }
        return part;
    }

    public static Message put(Message message, String path, long value) {
        int slash = path.lastIndexOf('/');
        Message owner = slash < 0 ? message : (Message) child(message, path.substring(0, slash));
        Reflection.setScalar(owner, slot(owner, path.substring(slash + 1)), value);
        return message;
    }

    public static Message put(Message message, String path, String text) {
        ((Text) child(message, path)).set(text);
        return message;
    }

    public static Message put(Message message, String path, OctetString value) {
        ((OctetString) child(message, path)).copyFrom(value);
        return message;
    }

    /** Calls a generated method that takes nothing. */
    public static Object call(Message message, String method) {
        try {
            return message.getClass().getMethod(method).invoke(message);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }
}
