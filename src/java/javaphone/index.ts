// The native methods of JavaPhone and javax.comm, over the phone's services.
import { line } from './line.js';
import { mailbox } from './mailbox.js';
import { store } from './store.js';
import { uart } from './uart.js';

export default [line, mailbox, store, uart];
