import javax.telephony.Call;
import javax.telephony.CallEvent;
import javax.telephony.Connection;
import javax.telephony.ConnectionEvent;
import javax.telephony.Event;
import javax.telephony.JtapiPeerFactory;
import javax.telephony.MetaEvent;
import javax.telephony.Provider;
import javax.telephony.ProviderEvent;
import javax.telephony.ProviderListener;
import javax.telephony.Terminal;
import javax.telephony.TerminalConnectionEvent;
import javax.telephony.TerminalConnectionListener;

/** Dials its arguments and prints all that its listeners hear. It shuts down when a call has ended. */
public class CallsTest implements TerminalConnectionListener, ProviderListener {
  private static Provider provider;

  public static void main(String[] numbers) throws Exception {
    provider = JtapiPeerFactory.getJtapiPeer("com.example.MakersPeer").getProvider(null);
    Terminal terminal = provider.getTerminals()[0];
    CallsTest listener = new CallsTest();
    for (String number : numbers) {
      try {
        Call call = provider.createCall();
        call.addCallListener(listener);
        call.connect(terminal, terminal.getAddresses()[0], number);
      } catch (Exception refusal) {
        System.out.println(refusal);
      }
    }
    terminal.addCallListener(listener);
    provider.addProviderListener(listener);
  }

  private static void print(String what, Event event) {
    Connection connection = event instanceof ConnectionEvent ? ((ConnectionEvent) event).getConnection() : null;
    System.out.println(what + (connection == null ? "" : " " + connection.getAddress().getName()));
  }

  public void callActive(CallEvent event) {
    print("active " + event.getCause(), event);
  }

  public void callInvalid(CallEvent event) {
    print("invalid " + event.getCause(), event);
  }

  public void callEventTransmissionEnded(CallEvent event) {
    provider.shutdown();
  }

  public void connectionCreated(ConnectionEvent event) {
    print("created", event);
  }

  public void connectionInProgress(ConnectionEvent event) {
    print("inProgress", event);
  }

  public void connectionAlerting(ConnectionEvent event) {
    print("alerting", event);
  }

  public void connectionConnected(ConnectionEvent event) {
    print("connected", event);
  }

  public void connectionFailed(ConnectionEvent event) {
    print("failed", event);
  }

  public void connectionDisconnected(ConnectionEvent event) {
    print("disconnected", event);
  }

  public void connectionUnknown(ConnectionEvent event) {
    print("unknown", event);
  }

  public void terminalConnectionCreated(TerminalConnectionEvent event) {
    print("handset created", event);
  }

  public void terminalConnectionRinging(TerminalConnectionEvent event) {
    print("handset ringing", event);
  }

  public void terminalConnectionActive(TerminalConnectionEvent event) {
    print("handset active", event);
  }

  public void terminalConnectionPassive(TerminalConnectionEvent event) {
    print("handset passive", event);
  }

  public void terminalConnectionDropped(TerminalConnectionEvent event) {
    print("handset dropped", event);
  }

  public void terminalConnectionUnknown(TerminalConnectionEvent event) {
    print("handset unknown", event);
  }

  public void providerInService(ProviderEvent event) {
    print("in service", event);
  }

  public void providerOutOfService(ProviderEvent event) {
    print("out of service", event);
  }

  public void providerShutdown(ProviderEvent event) {
    print("shut down", event);
  }

  public void providerEventTransmissionEnded(ProviderEvent event) {
    print("no more", event);
  }

  public void singleCallMetaProgressStarted(MetaEvent event) {}

  public void singleCallMetaProgressEnded(MetaEvent event) {}

  public void singleCallMetaSnapshotStarted(MetaEvent event) {}

  public void singleCallMetaSnapshotEnded(MetaEvent event) {}

  public void multiCallMetaMergeStarted(MetaEvent event) {}

  public void multiCallMetaMergeEnded(MetaEvent event) {}

  public void multiCallMetaTransferStarted(MetaEvent event) {}

  public void multiCallMetaTransferEnded(MetaEvent event) {}
}
