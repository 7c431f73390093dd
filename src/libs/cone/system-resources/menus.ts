// The standard menu panes, which applications list in their own menu bars.
import * as commands from '../../eikcore/commands.js';
import { encodeMenuBar, encodeMenuPane, MenuItemFlag, type MenuItem } from '../../eikcore/resource-structures.js';
import type { SystemResources } from './system-resource.js';

const EDIT_TEXT_MENU = 0x8cc0009;
const MARKING_MENU = 0x8cc000d;
/** Ours: applications never name it. */
export const R_PBK_DATA_SAVE_MENU = 0x4d521001;
/** Of Symbian 6 and 7's send UI, which fills it. */
export const R_SENDUI_MENU = 0x5c494003;
export const FORM_MENU = 0x8cc009c;
export const R_AVKON_DIALOG_EMPTY_MENUBAR = 0x8cc009a;
export const R_AVKON_FORM_MENUBAR = 0x8cc009b;

function item(command: number, text: string, more: Partial<MenuItem> = {}): MenuItem {
  return { command, cascade: 0, flags: 0, text, extraText: '', ...more };
}

// An editor shows these while it has the focus.
const HIDDEN = { flags: MenuItemFlag.Dimmed };
const FIND = item(commands.EAknCmdFindPopupActivated, 'Find');
const MARKING = item(commands.EAknCmdEditListMenu, 'Mark/Unmark', { cascade: MARKING_MENU });

const PANES: Record<string, readonly [number, ...MenuItem[]]> = {
  EMPTY: [0x8cc0002],
  EXIT: [0x8cc0003, item(commands.EAknCmdExit, 'Exit')],
  APP_DEFAULT: [0x8cc0004],
  VIEW_DEFAULT: [0x8cc0005],
  FEP_DEFAULT: [0x8cc0006],
  EDITTEXT_DEFAULT: [
    0x8cc0007,
    item(commands.EAknCmdEditTextMenu, 'Edit text', { ...HIDDEN, cascade: EDIT_TEXT_MENU }),
  ],
  LANGUAGE_DEFAULT: [0x8cc0008],
  EDIT_TEXT_MENU: [
    EDIT_TEXT_MENU,
    item(commands.EEikCmdEditCut, 'Cut', HIDDEN),
    item(commands.EEikCmdEditCopy, 'Copy', HIDDEN),
    item(commands.EEikCmdEditPaste, 'Paste', HIDDEN),
  ],
  MARKABLE_LIST_EDIT_LIST: [0x8cc000c, MARKING],
  MARKABLE_LIST: [
    MARKING_MENU,
    item(commands.EAknCmdMark, 'Mark'),
    item(commands.EAknCmdUnmark, 'Unmark'),
    item(commands.EAknMarkAll, 'Mark all'),
    item(commands.EAknUnmarkAll, 'Unmark all'),
  ],
  FIND_POPUP: [0x8cc000e, FIND],
  FIND_POPUP_MARKABLE: [0x8cc000f, FIND, MARKING],
  PBK_DATA_SAVE: [R_PBK_DATA_SAVE_MENU, item(1, 'Create new'), item(2, 'Update existing')],
  SENDUI: [R_SENDUI_MENU],
  FORM: [
    FORM_MENU,
    item(commands.EAknFormCmdEdit, 'Edit'),
    item(commands.EAknFormCmdAdd, 'Add field'),
    item(commands.EAknFormCmdSave, 'Save'),
    item(commands.EAknFormCmdLabel, 'Edit label'),
    item(commands.EAknFormCmdDelete, 'Delete field'),
  ],
};

export const MENU_RESOURCES: SystemResources = [
  ...Object.values(PANES).map(([id, ...items]) => [id, () => encodeMenuPane(items)] as const),
  [R_AVKON_DIALOG_EMPTY_MENUBAR, () => encodeMenuBar([])],
  [R_AVKON_FORM_MENUBAR, () => encodeMenuBar([{ pane: FORM_MENU, text: '', flags: 0 }])],
];
