// CCalCategory and CCalCategoryManager.
import { declareExports } from '../../abi/index.js';
import { type CalendarEntry, STANDARD_CATEGORIES } from '../../formats/vcalendar/entry.js';
import { KErrAlreadyExists, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Calendar } from '../../services/calendar/calendar.js';
import { appendEntriesL, Category } from './entry.js';
import { namedL } from './people.js';
import { Dependant, openViewL, ProgressObserver, Session } from './session.js';

const ECalExtended = STANDARD_CATEGORIES.length;

class Manager extends Dependant.extend('CCalCategoryManager') {}

const { method, func, declarations } = declareExports({
  CCalCategory: Category,
  CCalCategoryManager: Manager,
  CCalSession: Session,
  MCalProgressCallBack: ProgressObserver,
});
export const categoryExports = declarations;

const isStandard = (name: string): boolean => STANDARD_CATEGORIES.includes(name);
const entriesIn = (calendar: Calendar, name: string): CalendarEntry[] =>
  calendar.all().filter(({ categories }) => categories.includes(name));

func('CCalCategory::NewL(CCalCategory::TCalCategoryType)', (type, guest) => {
  const name = namedL([...STANDARD_CATEGORIES, ''], type);
  return guest.createL(Category).hold(name);
});
func('CCalCategory::NewL(TDesC16 const&)', ({ text }, guest) => guest.createL(Category).hold(text));
method('CCalCategory::~CCalCategory()', (category) => category.freeTexts());
method('CCalCategory::Category() const', ({ value }) =>
  isStandard(value) ? STANDARD_CATEGORIES.indexOf(value) : ECalExtended,
);
method('CCalCategory::ExtendedCategoryName() const', (category) =>
  category.lendL('name', isStandard(category.value) ? '' : category.value),
);

func('CCalCategoryManager::NewL(CCalSession&)', (session, guest) => openViewL(guest.createL(Manager), session));
method('CCalCategoryManager::~CCalCategoryManager()', (manager) => manager.detach());
method('CCalCategoryManager::CategoryCountL() const', ({ session }) => session.readL().categories.size);
method('CCalCategoryManager::CategoryL(int) const', ({ session }, index, guest) => {
  const name = namedL([...session.readL().categories], index);
  return guest.createL(Category).hold(name);
});
method('CCalCategoryManager::AddCategoryL(CCalCategory const&)', ({ session }, { value }) =>
  session.editL(({ categories }) => {
    if (categories.has(value)) throw new Leave(KErrAlreadyExists);
    categories.add(value);
  }),
);
method(
  'CCalCategoryManager::FilterCategoryL(CCalCategory const&, RPointerArray<CCalEntry>&, MCalProgressCallBack&)',
  (manager, { value }, list, observer) =>
    manager.reportingL(observer, () => appendEntriesL(list, entriesIn(manager.session.readL(), value))),
);
method(
  'CCalCategoryManager::DeleteCategoryL(CCalCategory const&, MCalProgressCallBack&)',
  (manager, { value }, observer) => {
    if (isStandard(value)) throw new Leave(KErrNotSupported);
    manager.reportingL(observer, () =>
      manager.session.editL((calendar) => {
        for (const entry of entriesIn(calendar, value))
          calendar.update({ ...entry, categories: entry.categories.filter((name) => name !== value) });
        calendar.categories.delete(value);
      }),
    );
  },
);
