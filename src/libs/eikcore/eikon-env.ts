// CEikonEnv: the environment of an application, which adds its documents, fonts, colours and error reports.
import { CBase, type Guest, GuestObject, HostState, int32, pointerTo, textBuffer } from '../../abi/index.js';
import { ApaProcess } from '../apparc/application.js';
import { GroupName } from '../apgrfx/window-group-name.js';
import { CoeEnv, coeEnvOf } from '../cone/env.js';
import { required } from '../cone/panics.js';
import { FileStore } from '../estor/file-stores.js';
import type { StatusMessages } from './status-messages.js';

export class EikProcess extends ApaProcess.extend('CEikProcess', {
  mainStore: ['iMainStore', pointerTo(() => FileStore)],
}) {}

interface EikonState {
  messages?: StatusMessages;
  /** How many more times `BringForwards` has been told true than false. */
  forwardsCount: number;
  /** Whether the application is in front only while it shows a dialog. */
  isAutoForwarding?: boolean;
}

const ECoeWinPriorityNeverAtFront = -1000;

const states = new HostState<EikonState>('CEikonEnv');

/** Applications' inline code reads these fields. */
export class EikonEnv extends CoeEnv.extend('CEikonEnv', {
  process: ['iProcess', pointerTo(() => EikProcess)],
  groupName: ['iWgName', pointerTo(() => GroupName)],
  colors: ['iColorList', pointerTo(() => CBase)],
  extension: ['iExtension', pointerTo(() => CBase)],
  nudgeCharacters: ['iNudgeChars', textBuffer(2)],
  statusPaneResource: ['iStatusPaneCoreResId', int32],
  editorHeight: ['iEditableControlStandardHeight', int32],
  virtualCursor: ['iVirtualCursor', GuestObject],
}) {
  get eikon(): EikonState {
    return states.find(this) ?? states.set(this, { forwardsCount: 0 });
  }

  get taskName(): GroupName {
    return required(this.groupName, 'the environment has not been constructed');
  }

  setAutoForwarding(isOn: boolean): void {
    this.eikon.isAutoForwarding = isOn;
    if (isOn && this.eikon.forwardsCount === 0)
      this.rootWindow.group.setOrdinalPosition(0, ECoeWinPriorityNeverAtFront);
  }

  /** Calls nest. They move only an application that forwards itself. */
  bringForwards(forwards: boolean, priority = 0): void {
    const { eikon } = this;
    eikon.forwardsCount = Math.max(0, eikon.forwardsCount + (forwards ? 1 : -1));
    if (eikon.isAutoForwarding && eikon.forwardsCount === (forwards ? 1 : 0))
      this.rootWindow.group.setOrdinalPosition(0, forwards ? priority : ECoeWinPriorityNeverAtFront);
  }

  /** Lets other applications see `taskName` as it is now. */
  publishTaskName(): void {
    this.rootWindow.group.name = this.taskName.text;
  }

  setTaskStatus(flag: number, on: boolean): void {
    this.taskName.setStatus(flag, on);
    this.publishTaskName();
  }
}

export function eikonEnvOf(guest: Guest): EikonEnv {
  return coeEnvOf(guest).as(EikonEnv);
}
