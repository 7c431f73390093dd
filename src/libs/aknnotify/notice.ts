// A pop-up that answers a request with the command of the softkey that closed it.
import type { Guest, RequestStatus } from '../../abi/index.js';
import { KErrCancel } from '../../kernel/errors.js';
import { displayOf } from '../../services/display/instance.js';
import { GlobalPopup } from '../../ui/global-popup.js';
import { Key } from '../../ui/keys.js';
import type { Popup } from '../../ui/popups/popup.js';
import { systemSoftkeys } from '../cone/system-resources/softkeys.js';

export interface NoticeOptions {
  readonly status?: RequestStatus;
  /** One of the system's sets. Without softkeys, any key closes it. */
  readonly softkeys?: number;
  readonly timeout?: number;
  /** Gets every key but the softkeys and Select. */
  readonly onKey?: (code: number) => unknown;
  /** What the request completes with, if that is not the command itself. */
  readonly resultOf?: (command: number) => number;
}

export class Notice {
  private readonly shown: GlobalPopup;
  private result = 0;

  constructor({ kernel }: Guest, popup: Popup, options: NoticeOptions) {
    const { status, softkeys = 0, timeout, onKey, resultOf = (command) => command } = options;
    const request = status?.begin();
    const [left, right] = systemSoftkeys(softkeys) ?? [];
    const press = (code: number): void => {
      const command =
        code === Key.RightSoftkey ? right : code === Key.LeftSoftkey || code === Key.Select ? left : undefined;
      if (command?.text) this.close(resultOf(command.id));
      else onKey?.(code);
    };
    this.shown = new GlobalPopup(displayOf(kernel), popup, {
      softkeys: { left: left?.text ?? '', right: right?.text ?? '' },
      timeout,
      onKey: timeout === undefined ? press : undefined,
      onClose: () => request?.complete(this.result),
    });
  }

  get isOpen(): boolean {
    return this.shown.isOpen;
  }

  refresh(): void {
    this.shown.refresh();
  }

  close(result = KErrCancel): void {
    this.result = result;
    this.shown.close();
  }
}
