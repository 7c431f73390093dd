// CAknControl: the base of Avkon's controls, which adds only room to grow.
import { declareExports } from '../../abi/index.js';
import { Control } from '../cone/control.js';

export class AknControl extends Control.extend('CAknControl') {}

const { method, declarations } = declareExports({ CAknControl: AknControl });
export const aknControlExports = declarations;

method('CAknControl::CAknControl()', (control) => control.construct());
method('CAknControl::~CAknControl()', () => {});
method('CAknControl::ExtensionInterface(TUid)', () => null);
