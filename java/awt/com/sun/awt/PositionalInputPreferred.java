package com.sun.awt;

/** PersonalJava's hint that a component needs a pointer. */
public interface PositionalInputPreferred {}
