// CEikonEnv's InfoWinL, QueryWinL and AlertWin: two lines of text that wait for an answer.
import { declareExports, HostState, type Task, trap } from '../../abi/index.js';
import { EventType } from '../../services/display/events.js';
import { Key } from '../../ui/keys.js';
import { Prompt } from '../../ui/popups/parts.js';
import { Popup } from '../../ui/popups/popup.js';
import { StackPriority } from '../cone/control-stack.js';
import { Control } from '../cone/control.js';
import { type CoeEnv, coeEnvOf } from '../cone/env.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { R_EIK_TBUF_CONFIRM_ALL_LOST, R_EIK_TBUF_Y_DISCARDS } from '../cone/system-resources/texts.js';
import { currentLook, PaintedWindow } from '../cone/widget-control.js';
import { createSoftkeysL } from '../eikcoctl/application/softkeys.js';
import { SchedulerWait } from '../euser/active/scheduler-wait.js';
import { Softkey } from './commands.js';
import { EikonEnv } from './eikon-env.js';
import { CommandObserver } from './observers.js';

type Kind = 'query' | 'information' | 'warning';

/** Takes whether the user agreed. */
const answerers = new HostState<(isAgreed: boolean) => void>('message box');

class MessageBox extends Control.extendPrivately('eikcore', 'CEikMessageBox') {}
class BoxObserver extends CommandObserver.extendPrivately('eikcore', 'TEikMessageBoxObserver') {}

export function* showMessageBoxL(env: CoeEnv, kind: Kind, ...lines: string[]): Task<boolean> {
  const { guest, ui } = env;
  const look = currentLook(guest);
  const box = guest.cleanup.push(guest.createL(MessageBox).construct());
  const prompt = Object.assign(new Prompt(look), {
    text: lines.filter(Boolean).join('\n'),
    icon: kind === 'query' ? 'question' : kind,
  });
  new PaintedWindow(box, new Popup(look, 'query', [prompt]), true);
  const observer = guest.createL(BoxObserver);
  guest.cleanup.pushAction(observer.address, () => {
    answerers.delete(observer);
    guest.heap.free(observer.address);
  });
  guest.cleanup.push(yield* createSoftkeysL(env, observer, softkeysResource(kind === 'query' ? 'YES_NO' : 'OK_EMPTY')));
  const wait = guest.cleanup.push(guest.createL(SchedulerWait));
  let answer = false;
  answerers.set(
    box,
    answerers.set(observer, (isAgreed) => {
      if (!wait.isStarted) return;
      answer = isAgreed;
      wait.stop();
    }),
  );
  yield* ui.addToStackL(box, StackPriority.Dialog);
  yield* wait.start();
  yield* guest.cleanup.popAndDestroy(4);
  return answer;
}

function askFromResourcesL(env: CoeEnv, kind: Kind, ...ids: number[]): Task<boolean> {
  return showMessageBoxL(env, kind, ...ids.filter(Boolean).map((id) => env.resources.text(id)));
}

const { method, func, declarations } = declareExports({
  CEikMessageBox: MessageBox,
  CEikonEnv: EikonEnv,
  TEikMessageBoxObserver: BoxObserver,
});
export const messageBoxExports = declarations;

method('CEikMessageBox::~CEikMessageBox()', (box) => box.coeEnv.appUi?.removeFromStack(box));
method('TEikMessageBoxObserver::ProcessCommandL(int)', (observer, command) =>
  answerers.of(observer)(command !== Softkey.No),
);

method('CEikMessageBox::OfferKeyEventL(TKeyEvent const&, TEventCode)', (box, { code }, type) => {
  if (type === EventType.Key && (code === Key.Select || code === Key.Escape)) answerers.of(box)(code === Key.Select);
  return true;
});

func('CEikonEnv::InfoWinL(TDesC16 const&, TDesC16 const&)', (first, second, guest) =>
  showMessageBoxL(coeEnvOf(guest), 'information', first.text, second.text),
);
func('CEikonEnv::QueryWinL(TDesC16 const&, TDesC16 const&)', (first, second, guest) =>
  showMessageBoxL(coeEnvOf(guest), 'query', first.text, second.text),
);
method('CEikonEnv::InfoWinL(int, int) const', (env, first, second) =>
  askFromResourcesL(env, 'information', first, second),
);
method('CEikonEnv::QueryWinL(int, int) const', (env, first, second) => askFromResourcesL(env, 'query', first, second));
method('CEikonEnv::ConfirmLossOfAllChangesL() const', (env) =>
  askFromResourcesL(env, 'query', R_EIK_TBUF_CONFIRM_ALL_LOST, R_EIK_TBUF_Y_DISCARDS),
);
method('CEikonEnv::AlertWin(TDesC16 const&)', (env, { text }, guest) =>
  trap(guest, () => showMessageBoxL(env, 'warning', text)),
);
method('CEikonEnv::AlertWin(TDesC16 const&, TDesC16 const&)', (env, first, second, guest) =>
  trap(guest, () => showMessageBoxL(env, 'warning', first.text, second.text)),
);
