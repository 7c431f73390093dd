package javax.telephony;

import javax.telephony.capabilities.CallCapabilities;

/** A call, which has a connection for each party. */
public interface Call {
  int IDLE = 32;
  int ACTIVE = 33;
  int INVALID = 34;

  Connection[] getConnections();

  Provider getProvider();

  int getState();

  Connection[] connect(Terminal terminal, Address address, String number)
      throws ResourceUnavailableException, PrivilegeViolationException, InvalidPartyException, InvalidArgumentException,
          InvalidStateException, MethodNotSupportedException;

  void addObserver(CallObserver observer) throws ResourceUnavailableException, MethodNotSupportedException;

  CallObserver[] getObservers();

  void removeObserver(CallObserver observer);

  CallCapabilities getCapabilities(Terminal terminal, Address address) throws InvalidArgumentException;

  CallCapabilities getCallCapabilities(Terminal terminal, Address address)
      throws InvalidArgumentException, PlatformException;

  void addCallListener(CallListener listener) throws ResourceUnavailableException, MethodNotSupportedException;

  CallListener[] getCallListeners();

  void removeCallListener(CallListener listener);
}
