package java.lang.annotation;

/** Annotations are here for the compiler alone. They cannot be read while a program runs. */
public interface Annotation {}
