package com.sun.awt;

/** PersonalJava's hint that a component needs no input, so that a device without a pointer may pass it by. */
public interface NoInputPreferred {}
