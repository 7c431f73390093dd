package secretary;

import javax.net.datagram.Address;
import javax.net.datagram.Datagram;
import javax.net.datagram.DatagramService;
import javax.pim.addressbook.ContactDatabase;
import javax.pim.database.ItemField;
import javax.pim.database.Iterator;
import javax.telephony.CallObserver;
import javax.telephony.Connection;
import javax.telephony.JtapiPeerFactory;
import javax.telephony.Provider;
import javax.telephony.Terminal;
import javax.telephony.TerminalConnection;
import javax.telephony.events.CallEv;
import javax.telephony.events.CallInvalidEv;
import javax.telephony.events.ConnFailedEv;
import javax.telephony.events.TermConnRingingEv;

/** Places calls, and answers those that come in. During a meeting it turns them away, and says why by SMS. */
class Switchboard implements CallObserver {
  private final Diary diary;
  private final Provider provider;
  private final Terminal terminal;

  Switchboard(Diary diary) throws Exception {
    this.diary = diary;
    provider = JtapiPeerFactory.getJtapiPeer(null).getProvider(null);
    terminal = provider.getTerminals()[0];
    terminal.addCallObserver(this);
  }

  String call(String name) throws Exception {
    Iterator found = ContactDatabase.openDatabase().items(ContactDatabase.N, name);
    ItemField number = found.hasNext() ? found.next().getField(ContactDatabase.TEL) : null;
    if (number == null) return "No number for " + name;
    provider.createCall().connect(terminal, terminal.getAddresses()[0], number.getString());
    return "Calling " + number.getString();
  }

  public void callChangedEvent(CallEv[] events) {
    for (CallEv event : events) {
      if (event instanceof TermConnRingingEv) take(((TermConnRingingEv) event).getTerminalConnection());
      else if (event instanceof ConnFailedEv) System.out.println("The line is engaged");
      else if (event instanceof CallInvalidEv) System.out.println("The call is over");
    }
  }

  private void take(TerminalConnection ringing) {
    String meeting = diary.currentMeeting();
    try {
      if (meeting == null) {
        ringing.answer();
      } else {
        Connection caller = ringing.getConnection().getCall().getConnections()[0];
        ringing.getConnection().disconnect();
        text(caller.getAddress().getName(), "Busy with " + meeting);
      }
    } catch (Exception failure) {
      System.out.println("Could not take the call: " + failure.getMessage());
    }
  }

  private static void text(String number, String text) throws Exception {
    Address address = DatagramService.parseAddress("sms://" + number);
    DatagramService service = DatagramService.getService(address);
    try {
      byte[] bytes = text.getBytes();
      service.send(new Datagram(bytes, bytes.length, address));
    } finally {
      service.close();
    }
  }
}
