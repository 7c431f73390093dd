// The network's reasons for refusing a call or a message, as exterror.h numbers them.
export const KErrGsmCCNormalCallClearing = -4272;
export const KErrGsmCCUserBusy = -4273;
export const KErrGsmCCUserAlertingNoAnswer = -4275;
export const KErrGsmSMSNoNetworkService = -4843;
export const KErrGsm0707NoNetworkService = -5054;
