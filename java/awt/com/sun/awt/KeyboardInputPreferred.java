package com.sun.awt;

/** PersonalJava's hint that a component is best worked by keys. */
public interface KeyboardInputPreferred {}
