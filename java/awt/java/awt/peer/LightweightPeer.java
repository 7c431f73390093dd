package java.awt.peer;

/** The peer of a component that has no window of its own. */
public interface LightweightPeer extends ComponentPeer {}
