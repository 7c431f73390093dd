package java.awt.peer;

/** What shows a component. Programs ask only whether a component has one yet, so it offers nothing. */
public interface ComponentPeer {}
