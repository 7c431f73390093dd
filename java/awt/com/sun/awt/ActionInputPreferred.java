package com.sun.awt;

/** PersonalJava's hint that a component needs only to be activated. */
public interface ActionInputPreferred {}
