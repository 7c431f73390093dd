package java.awt.image;

/** Delivers an image's pixels to consumers. */
public interface ImageProducer {
  void addConsumer(ImageConsumer consumer);

  boolean isConsumer(ImageConsumer consumer);

  void removeConsumer(ImageConsumer consumer);

  void startProduction(ImageConsumer consumer);

  void requestTopDownLeftRightResend(ImageConsumer consumer);
}
