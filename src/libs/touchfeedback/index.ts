// touchfeedback.dll: vibration in answer to a touch.
import { Library } from '../../abi/index.js';
import { feedbackExports } from './feedback.js';

export const library = new Library(feedbackExports);
