package javax.comm;

/** Makes the ports that an application adds with `CommPortIdentifier.addPortName`. */
public interface CommDriver {
  void initialize();

  CommPort getCommPort(String name, int type);
}
