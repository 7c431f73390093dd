package epocuke.phone.calls;

import javax.telephony.capabilities.AddressCapabilities;
import javax.telephony.capabilities.CallCapabilities;
import javax.telephony.capabilities.ConnectionCapabilities;
import javax.telephony.capabilities.ProviderCapabilities;
import javax.telephony.capabilities.TerminalCapabilities;
import javax.telephony.capabilities.TerminalConnectionCapabilities;

/** Each kind of object has at most one thing that can be done with it, so one class answers for all. */
final class Abilities
    implements AddressCapabilities,
        CallCapabilities,
        ConnectionCapabilities,
        ProviderCapabilities,
        TerminalCapabilities,
        TerminalConnectionCapabilities {
  static final Abilities ALL = new Abilities(true);

  private final boolean canAct;

  Abilities(boolean canAct) {
    this.canAct = canAct;
  }

  public boolean isObservable() {
    return true;
  }

  public boolean canConnect() {
    return canAct;
  }

  public boolean canDisconnect() {
    return canAct;
  }

  public boolean canAnswer() {
    return canAct;
  }
}
