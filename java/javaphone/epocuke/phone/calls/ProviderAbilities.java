package epocuke.phone.calls;

import javax.telephony.Address;
import javax.telephony.Terminal;
import javax.telephony.capabilities.AddressCapabilities;
import javax.telephony.capabilities.CallCapabilities;
import javax.telephony.capabilities.ConnectionCapabilities;
import javax.telephony.capabilities.ProviderCapabilities;
import javax.telephony.capabilities.TerminalCapabilities;
import javax.telephony.capabilities.TerminalConnectionCapabilities;

/** The provider's many ways of saying that it can do all of JTAPI's core. */
abstract class ProviderAbilities {
  public ProviderCapabilities getCapabilities() {
    return Abilities.ALL;
  }

  public ProviderCapabilities getProviderCapabilities() {
    return Abilities.ALL;
  }

  public ProviderCapabilities getProviderCapabilities(Terminal terminal) {
    return Abilities.ALL;
  }

  public CallCapabilities getCallCapabilities() {
    return Abilities.ALL;
  }

  public CallCapabilities getCallCapabilities(Terminal terminal, Address address) {
    return Abilities.ALL;
  }

  public AddressCapabilities getAddressCapabilities() {
    return Abilities.ALL;
  }

  public AddressCapabilities getAddressCapabilities(Terminal terminal) {
    return Abilities.ALL;
  }

  public TerminalCapabilities getTerminalCapabilities() {
    return Abilities.ALL;
  }

  public TerminalCapabilities getTerminalCapabilities(Terminal terminal) {
    return Abilities.ALL;
  }

  public ConnectionCapabilities getConnectionCapabilities() {
    return Abilities.ALL;
  }

  public ConnectionCapabilities getConnectionCapabilities(Terminal terminal, Address address) {
    return Abilities.ALL;
  }

  public TerminalConnectionCapabilities getTerminalConnectionCapabilities() {
    return Abilities.ALL;
  }

  public TerminalConnectionCapabilities getTerminalConnectionCapabilities(Terminal terminal) {
    return Abilities.ALL;
  }
}
