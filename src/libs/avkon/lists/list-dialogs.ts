// What the dialogs around a list share: an optional find pane, and reading the choice through its filter.
import type { Task } from '../../../abi/index.js';
import { ControlType, FIND_TYPES } from '../../eikcoctl/control-types.js';
import type { ListBox } from '../../eikcoctl/list/list-box.js';
import { copyIndexesL } from '../../eikcoctl/list/view-exports.js';
import type { Dialog } from '../../eikdlg/dialog.js';
import type { FixedArray } from '../../euser/collections/array-views.js';
import { FilteredModel } from './filter.js';
import { SearchField, SearchStyle } from './search-field.js';

const FIND_LENGTH = 40;

export function findFieldOf(dialog: Dialog): SearchField | undefined {
  const field = FIND_TYPES.flatMap((type) => dialog.controlsOfType(type))
    .at(0)
    ?.as(SearchField);
  return field?.edwinOrNull ? field : undefined;
}

export function* setUpFindL(dialog: Dialog, listBox: ListBox): Task {
  const line = dialog.lines.find(({ type }) => FIND_TYPES.some((each) => each === type));
  if (!line) return;
  const field = line.content.as(SearchField);
  const style = dialog.isPopup
    ? SearchStyle.PopupWindow
    : line.type === ControlType.PopupFind
      ? SearchStyle.Popup
      : SearchStyle.Fixed;
  yield* field.constructL(style, FIND_LENGTH);
  yield* FilteredModel.of(listBox).createFilterL(listBox, field);
}

/** In the whole array, whatever the find pane hides. -1 if there is no item. */
export function* chosenIndex(dialog: Dialog, listBox: ListBox): Task<number> {
  const index = yield* listBox.currentIndex();
  return findFieldOf(dialog) ? FilteredModel.of(listBox).filter!.wholeIndex(index) : index;
}

export function copyMarksL(dialog: Dialog, listBox: ListBox, result: FixedArray): Task {
  return copyIndexesL(findFieldOf(dialog) ? FilteredModel.of(listBox).filter!.marks : listBox.marks, result);
}
