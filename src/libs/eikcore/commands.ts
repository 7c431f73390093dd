// The command ids that Uikon and Avkon give a meaning to.

export const EEikCmdCanceled = 0;
export const EEikCmdExit = 0x100;
export const EEikCmdEditCut = 0x120;
export const EEikCmdEditCopy = 0x121;
export const EEikCmdEditPaste = 0x122;

export const EAknFormCmdEdit = 950;
export const EAknFormCmdAdd = 951;
export const EAknFormCmdSave = 952;
export const EAknFormCmdLabel = 953;
export const EAknFormCmdDelete = 954;

export const EAknMarkAll = 4001;
export const EAknUnmarkAll = 4002;
export const EAknCmdFindPopupActivated = 4005;
export const EAknCmdExit = 4018;
export const EAknCmdEditTextMenu = 4019;
export const EAknCmdEditListMenu = 4020;
export const EAknCmdMark = 4021;
export const EAknCmdUnmark = 4022;
export const EAknCmdOpen = 4023;
export const EAknCmdTaskSwapper = 4062;
export const EAknCmdHideInBackground = 4079;

/** `Softkey.Options` is EAknSoftkeyOptions, and so on. */
export const Softkey = {
  Cancel: -1,
  Ok: -2,
  Select: -6,
  Options: 3000,
  Back: 3001,
  Mark: 3002,
  Unmark: 3003,
  Insert: 3004,
  Yes: 3005,
  No: 3006,
  Done: 3007,
  Close: 3008,
  Exit: 3009,
  Clear: 3010,
  Unlock: 3011,
  Save: 3012,
  Show: 3013,
  Listen: 3014,
  Read: 3015,
  Search: 3016,
  Empty: 3017,
  Lock: 3018,
  Call: 3019,
  Again: 3020,
  Quit: 3021,
  Details: 3022,
  Next: 3023,
  Other: 3024,
  Edit: 3025,
  Open: 3026,
  Send: 3027,
  View: 3028,
  ContextOptions: 3029,
  Change: 3030,
  ShiftMSK: 3031,
  ForwardKeyEvent: 3032,
  Hide: 3033,
} as const;
