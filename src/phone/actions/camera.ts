// Putting a scene before the camera, and taking the camera away.
import { readingFile } from '../../formats/input-error.js';
import { camerasOf } from '../../services/camera/cameras.js';
import type { Driver } from '../driver.js';

export const cameraActions = {
  async showToCamera({ kernel }: Driver, fileName: string, bytes: Uint8Array): Promise<void> {
    const { decodeImage } = await import('../../graphics/images/decode.js');
    camerasOf(kernel).scene = readingFile(fileName, () => decodeImage(bytes))[0].bitmap;
  },

  setCameraBusy(driver: Driver, isBusy: boolean): Promise<void> {
    camerasOf(driver.kernel).setBusy(isBusy);
    return driver.settle();
  },

  removeCameras(driver: Driver): Promise<void> {
    camerasOf(driver.kernel).remove();
    return driver.settle();
  },
};
