package javax.telephony.events;

import javax.telephony.Connection;

/** What an observer is told about a connection. */
public interface ConnEv extends CallEv {
  Connection getConnection();
}
