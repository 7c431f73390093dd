// What becomes of a leave that nothing trapped: the application may deal with it, and otherwise the user is told.
import { declareExports, type Descriptor, type Task } from '../../abi/index.js';
import { KErrCancel } from '../../kernel/errors.js';
import { showGlobalNote } from '../../ui/global-popup.js';
import { extendedErrorOf, KErrExtended, KErrExtendedWithText, KLeaveWithoutAlert } from '../bafl/scheduler.js';
import { leaveWithErrorText } from '../cone/env-exports.js';
import { installedSchedulerOf } from '../euser/active/scheduler-state.js';
import { EikAppUi } from './app-ui.js';
import { EikonEnv } from './eikon-env.js';
import { errorText, isSystemWideError } from './error-texts.js';

/** TErrorHandlerResponse. */
export const ErrorResponse = { NotHandled: 0, NoDisplay: 1 } as const;
const [EErrorNumValid, EErrorNumInvalid] = [0, 1];

/** The note belongs to the phone, so it needs none of the application's memory and outlives its process. */
export function showErrorNote(env: EikonEnv, error: number, context: string = ''): void {
  if (error === KErrCancel) return;
  const { guest, errorText: ownText, errorContext, groupName } = env;
  const code = error === KErrExtended ? extendedErrorOf(guest).value.code : error;
  const hasText = error === KErrExtendedWithText && ownText;
  const heading = (hasText && errorContext?.text) || context || groupName?.value.caption;
  showGlobalNote(env.display, 'error', `${heading ? `${heading}:\n` : ''}${hasText ? ownText.text : errorText(code)}`);
}

function* handleError(env: EikonEnv, error: number, context?: string): Task {
  const { guest, appUi, errorText: text, errorContext } = env;
  env.eikon.messages?.hide('busy');
  if (error === KLeaveWithoutAlert) return;
  if (appUi && !context && installedSchedulerOf(guest).state) {
    const response = yield* appUi
      .as(EikAppUi)
      .callVirtual('HandleError', error, extendedErrorOf(guest), text, errorContext);
    if (response === ErrorResponse.NoDisplay) return;
  }
  showErrorNote(env, error, context);
}

function describeError(target: Descriptor, error: number): number {
  target.setText(errorText(error).slice(0, target.maxLength));
  return isSystemWideError(error) ? EErrorNumValid : EErrorNumInvalid;
}

const { method, declarations } = declareExports({ CEikonEnv: EikonEnv });
export const errorReportExports = declarations;

method('CEikonEnv::HandleError(int)', (env, error) => handleError(env, error));
method('CEikonEnv::HandleErrorWithContext(int, int)', (env, error, id) =>
  handleError(env, error, env.resources.text(id)),
);
method('CEikonEnv::NotifyIdleError(int, int)', (env, error, id) => showErrorNote(env, error, env.resources.text(id)));
method('CEikonEnv::NotifyIdleErrorWhileRedrawing(int)', (env, error) => showErrorNote(env, error));
method('CEikonEnv::ResolveError(int, TUid) const', (env, error) => showErrorNote(env, error));
method('CEikonEnv::LeaveWithErrorContext(int, TDesC16 const&)', (env, error, { text }) =>
  leaveWithErrorText(env, errorText(error), text),
);
method('CEikonEnv::GetErrorText(TDes16&, int) const', (_env, target, error) => describeError(target, error));
method('CEikonEnv::GetErrorText(TDes16&, int, TUid) const', (_env, target, error) => describeError(target, error));
method('CEikonEnv::DoGetErrorText(TDes16&, int) const', (_env, target, error) => describeError(target, error));

method('CEikonEnv::GetErrorTextAndTitle(TDes16&, int, TDes16&) const', (_env, target, error, title) => {
  title.setText('');
  return describeError(target, error);
});
