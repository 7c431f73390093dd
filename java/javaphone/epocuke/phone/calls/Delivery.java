package epocuke.phone.calls;

import epocuke.Vm;

/** Changes that have one cause, on their way to those who were listening at the time. */
final class Delivery {
  private final Audience audience;
  private final Change[] batch;

  Delivery(Audience audience, int cause, int metaCode, Change[] batch) {
    this.audience = audience.copy();
    this.batch = batch;
    for (Change change : batch) {
      change.cause = cause;
      change.metaCode = metaCode;
      change.isFirst = change == batch[0];
    }
  }

  void make() {
    if (batch.length == 0) return;
    try {
      for (int index = 0; index < audience.observers.size(); index++) {
        batch[0].show(audience.observers.elementAt(index), batch);
      }
      for (Change change : batch) {
        for (int index = 0; index < audience.listeners.size(); index++) change.tell(audience.listeners.elementAt(index));
      }
    } catch (RuntimeException failure) {
      Vm.reportUncaught(failure);
    }
  }
}
