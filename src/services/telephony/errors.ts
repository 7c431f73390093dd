// The network's reasons for refusing a call or a message, as exterror.h numbers them.
import type { CallEnding } from './calls.js';

export const KErrGsmCCNormalCallClearing = -4272;
export const KErrGsmCCUserBusy = -4273;
export const KErrGsmCCUserAlertingNoAnswer = -4275;
export const KErrGsmSMSNoNetworkService = -4843;
export const KErrGsm0707NoNetworkService = -5054;

export const DIAL_FAILURES: Readonly<Record<CallEnding, number>> = {
  'hung up here': KErrGsmCCNormalCallClearing,
  'hung up there': KErrGsmCCNormalCallClearing,
  busy: KErrGsmCCUserBusy,
  'no answer': KErrGsmCCUserAlertingNoAnswer,
  'no coverage': KErrGsm0707NoNetworkService,
};
