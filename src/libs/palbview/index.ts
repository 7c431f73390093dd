// palbview.dll: the photo album's images and thumbnails, its dialogs and its viewer.
import { Library } from '../../abi/index.js';
import { albumBitmapExports } from './album-bitmap.js';
import { fetchExports } from './fetch.js';
import { imageDataExports } from './image-data.js';
import { factoryExports } from './image-factory.js';
import { imageUtilExports } from './image-util.js';
import { recognizerExports } from './recognizer.js';
import { viewerExports } from './viewer.js';

export const library = new Library(
  imageDataExports,
  imageUtilExports,
  factoryExports,
  recognizerExports,
  albumBitmapExports,
  fetchExports,
  viewerExports,
);
