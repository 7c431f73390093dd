package epocuke.phone.calls;

import javax.telephony.Connection;
import javax.telephony.ConnectionEvent;
import javax.telephony.ConnectionListener;
import javax.telephony.events.ConnAlertingEv;
import javax.telephony.events.ConnConnectedEv;
import javax.telephony.events.ConnCreatedEv;
import javax.telephony.events.ConnDisconnectedEv;
import javax.telephony.events.ConnEv;
import javax.telephony.events.ConnFailedEv;
import javax.telephony.events.ConnInProgressEv;

/** The events of a connection. Only a call listener that is also a connection listener hears them. */
abstract class ConnectionChange extends CallChange implements ConnectionEvent, ConnEv {
  private final Connection connection;

  ConnectionChange(int id, Connection connection) {
    super(id, connection.getCall());
    this.connection = connection;
  }

  static ConnectionChange toState(Connection connection, int state) {
    switch (state) {
      case Connection.IDLE:
        return new Created(connection);
      case Connection.INPROGRESS:
        return new InProgress(connection);
      case Connection.ALERTING:
        return new Alerting(connection);
      case Connection.CONNECTED:
        return new Connected(connection);
      case Connection.FAILED:
        return new Failed(connection);
      default:
        return new Disconnected(connection);
    }
  }

  public Connection getConnection() {
    return connection;
  }

  void tell(Object listener) {
    if (!(listener instanceof ConnectionListener)) return;
    ConnectionListener told = (ConnectionListener) listener;
    if (getID() == CONNECTION_CREATED) told.connectionCreated(this);
    else if (getID() == CONNECTION_IN_PROGRESS) told.connectionInProgress(this);
    else if (getID() == CONNECTION_ALERTING) told.connectionAlerting(this);
    else if (getID() == CONNECTION_CONNECTED) told.connectionConnected(this);
    else if (getID() == CONNECTION_FAILED) told.connectionFailed(this);
    else told.connectionDisconnected(this);
  }

  private static final class Created extends ConnectionChange implements ConnCreatedEv {
    Created(Connection connection) {
      super(ID, connection);
    }
  }

  private static final class InProgress extends ConnectionChange implements ConnInProgressEv {
    InProgress(Connection connection) {
      super(ID, connection);
    }
  }

  private static final class Alerting extends ConnectionChange implements ConnAlertingEv {
    Alerting(Connection connection) {
      super(ID, connection);
    }
  }

  private static final class Connected extends ConnectionChange implements ConnConnectedEv {
    Connected(Connection connection) {
      super(ID, connection);
    }
  }

  private static final class Failed extends ConnectionChange implements ConnFailedEv {
    Failed(Connection connection) {
      super(ID, connection);
    }
  }

  private static final class Disconnected extends ConnectionChange implements ConnDisconnectedEv {
    Disconnected(Connection connection) {
      super(ID, connection);
    }
  }
}
