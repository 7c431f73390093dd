package javax.telephony;

import java.util.EventListener;

/** Hears of changes to a call, one at a time. */
public interface CallListener extends EventListener {
  void callActive(CallEvent event);

  void callInvalid(CallEvent event);

  void callEventTransmissionEnded(CallEvent event);

  void singleCallMetaProgressStarted(MetaEvent event);

  void singleCallMetaProgressEnded(MetaEvent event);

  void singleCallMetaSnapshotStarted(MetaEvent event);

  void singleCallMetaSnapshotEnded(MetaEvent event);

  void multiCallMetaMergeStarted(MetaEvent event);

  void multiCallMetaMergeEnded(MetaEvent event);

  void multiCallMetaTransferStarted(MetaEvent event);

  void multiCallMetaTransferEnded(MetaEvent event);
}
