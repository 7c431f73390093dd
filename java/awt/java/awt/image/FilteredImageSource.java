package java.awt.image;

import java.util.Hashtable;

/** An image that is another, passed through a filter. */
public class FilteredImageSource implements ImageProducer {
  private final ImageProducer source;
  private final ImageFilter filter;
  /** The copy of the filter that serves each consumer. */
  private final Hashtable instances = new Hashtable();

  public FilteredImageSource(ImageProducer source, ImageFilter filter) {
    this.source = source;
    this.filter = filter;
  }

  private synchronized ImageFilter instanceFor(ImageConsumer consumer) {
    if (!isConsumer(consumer)) instances.put(consumer, filter.getFilterInstance(consumer));
    return (ImageFilter) instances.get(consumer);
  }

  public void addConsumer(ImageConsumer consumer) {
    if (!isConsumer(consumer)) source.addConsumer(instanceFor(consumer));
  }

  public boolean isConsumer(ImageConsumer consumer) {
    return instances.containsKey(consumer);
  }

  public void removeConsumer(ImageConsumer consumer) {
    ImageFilter instance = (ImageFilter) instances.remove(consumer);
    if (instance != null) source.removeConsumer(instance);
  }

  public void startProduction(ImageConsumer consumer) {
    source.startProduction(instanceFor(consumer));
  }

  public void requestTopDownLeftRightResend(ImageConsumer consumer) {
    if (isConsumer(consumer)) instanceFor(consumer).resendTopDownLeftRight(source);
  }
}
