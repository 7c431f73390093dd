package com.symbian.epoc.awt;

import java.util.EventListener;

/** Hears the command buttons. */
public interface CBAListener extends EventListener {
  void cbaActionPerformed(CBAEvent event);
}
