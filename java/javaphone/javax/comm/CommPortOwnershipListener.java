package javax.comm;

import java.util.EventListener;

/** Hears when a port is opened, closed or wanted. */
public interface CommPortOwnershipListener extends EventListener {
  int PORT_OWNED = 1;
  int PORT_UNOWNED = 2;
  int PORT_OWNERSHIP_REQUESTED = 3;

  void ownershipChange(int type);
}
