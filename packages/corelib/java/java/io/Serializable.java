package java.io;

/** A marker that means nothing here, where nothing is serialised. */
public interface Serializable {}
