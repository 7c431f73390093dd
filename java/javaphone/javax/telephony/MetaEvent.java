package javax.telephony;

/** A group of events that have one reason. */
public interface MetaEvent extends Event {}
