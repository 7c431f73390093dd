// What examples/eka1/agenda does not reach: running out of memory, and misuse.
import { expect, it } from 'vitest';
import { Des8, GuestObject, temporaryDescriptor, trap } from '../../abi/index.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { fromCalendar } from '../../formats/symbian-time.js';
import { UTC } from '../../formats/time-zone.js';
import { dateOf } from '../../services/calendar/agenda/dates.js';
import { calendarStoreOf } from '../../services/calendar/calendar-store.js';
import { entriesFromTable } from '../../services/calendar/rows.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { tableOf } from '../../services/tables/table.js';
import { ON_EKA1, runGuest } from '../test-guest.js';
import { instanceId, TAgnInstanceId } from './ids.js';

const LAYERS = 'CParaFormatLayer const*, CCharFormatLayer const*';
const OPEN = 'CAgnEntryModel::OpenL(TDesC16 const&, TTimeIntervalMinutes, TTimeIntervalMinutes, TTimeIntervalMinutes)';
const FETCH = 'CAgnEntryModel::FetchEntryL(TAgnEntryId) const';
const ADD = 'CAgnModel::AddEntryL(CAgnEntry*, TAgnEntryId)';
const STANDUP = {
  summary: 'Standup',
  start: '2007-06-04 09:30',
  repeat: 'weekly',
  except: '2007-06-11',
  location: 'Café',
  attendees: 'a@x, b@x',
  categories: 'Business, Engines',
};
const june = (day, year = 2007) => fromCalendar({ year, month: 6, day });

function withModel(body) {
  return runGuest(function* (guest, call) {
    calendarStoreOf(guest.kernel).default.store(entriesFromTable(tableOf([STANDUP]), UTC)[0]);
    const server = yield* call('RAgendaServ::NewL()');
    yield* call('RAgendaServ::Connect()', server);
    const model = yield* call('CAgnModel::NewL(MAgnModelStateCallBack*)', 0);
    yield* call('CAgnEntryModel::SetServer(RAgendaServ*)', model, server);
    yield* call(OPEN, model, 'C:\\System\\Data\\Calendar', 0, 0, 0);
    const newEntry = (kind) => call(`CAgn${kind}::NewL(${LAYERS}, CAgnEntry::TCreateHow)`, 0, 0, 0);
    const free = (address) => guest.delete(new GuestObject(guest, address));
    return yield* body({ guest, call, server, model, newEntry, free });
  }, ON_EKA1);
}

it.each([
  ['an entry', ({ call, model }) => call(FETCH, model, 1)],
  ['a model', ({ call }) => call('CAgnModel::NewL(MAgnModelStateCallBack*)', 0)],
  ['a to-do list', ({ call, model }) => call('CAgnEntryModel::FetchTodoListL(TAgnTodoListId) const', model, 1)],
  ['a list of ids', ({ call, model }) => call('CAgnEntryModel::TodoListIdsL() const', model)],
  ['a month list', ({ call }) => call('CAgnMonthInstanceList::NewL(TTimeIntervalYears, TMonth)', 2007, 5)],
])('leaks nothing wherever memory runs out in making %s', (_name, make) =>
  withModel(function* (tools) {
    const { guest, free } = tools;
    const cells = guest.heap.cells.size;
    const codes = [];
    while (codes.at(-1) !== 0) {
      let left = codes.length;
      guest.kernel.probes.refusesAllocation = () => left-- === 0;
      codes.push(
        yield* trap(guest, function* () {
          yield* free(yield* make(tools));
        }),
      );
      expect(guest.heap.cells.size).toBe(cells);
    }
    expect(new Set(codes)).toEqual(new Set([-4, 0]));
  }),
);

it.each([
  [
    'Agenda Model 0',
    'a closed file',
    function* ({ call, server, model }) {
      yield* call('RAgendaServ::CloseAgenda()', server);
      yield* call(FETCH, model, 1);
    },
  ],
  [
    'Agenda Model 5',
    'an appointment without a date',
    function* ({ call, model, newEntry }) {
      yield* call(ADD, model, yield* newEntry('Appt'), 0);
    },
  ],
  [
    'Agenda Model 10',
    'a date before 1980',
    ({ call }) => call('AgnDateTime::TTimeToAgnDate(TTime const&)', june(1, 1979)),
  ],
  [
    'Agenda Model 18',
    'a repeat that ends before it starts',
    function* ({ call, model }) {
      const entry = yield* call(FETCH, model, 1);
      const repeat = yield* call('CAgnRptDef::NewL()');
      const daily = yield* call('TAgnDailyRpt::TAgnDailyRpt()', yield* call('User::AllocL(int)', 12));
      yield* call('CAgnRptDef::SetDaily(TAgnDailyRpt const&)', repeat, daily);
      yield* call('CAgnRptDef::SetEndDate(TTime const&)', repeat, june(1));
      yield* call('CAgnEntry::SetRptDefL(CAgnRptDef const*)', entry, repeat);
      yield* call(ADD, model, entry, 0);
    },
  ],
  [
    'Agenda Model 19',
    'an instance that is an exception',
    ({ guest, call, model }) =>
      call(
        'CAgnModel::FetchInstanceL(TAgnInstanceId const&) const',
        model,
        guest.temporary(TAgnInstanceId, instanceId({ id: 1, instanceDate: dateOf(june(11)) })),
      ),
  ],
  [
    'Leave -1',
    'a to-do for a list that is not there',
    function* ({ call, model, newEntry }) {
      const todo = yield* newEntry('Todo');
      yield* call('CAgnTodo::SetTodoListId(TAgnTodoListId)', todo, 9);
      yield* call(ADD, model, todo, 0);
    },
  ],
  [
    'Leave -14',
    'replacing a file that is open',
    ({ call, model }) =>
      call(
        `CAgnEntryModel::CreateL(RFs&, TBuf<256>, TDesC16 const&, ${LAYERS})`,
        model,
        0,
        'C:\\System\\Data\\Calendar',
        'To do',
        0,
        0,
      ),
  ],
  [
    'Unimplemented: reading C:\\theirs',
    "a real phone's agenda file",
    ({ guest, call, model }) => {
      fileSystemOf(guest.kernel).writeFile('C:\\theirs', Uint8Array.of(1));
      return call(OPEN, model, 'C:\\theirs', 0, 0, 0);
    },
  ],
])('ends with %s for %s', (ending, _name, body) => expect(withModel(body)).rejects.toThrow(ending));

it('restores a damaged stream or leaves, and leaks nothing', () =>
  withModel(function* ({ guest, call, model, free }) {
    const [buffer, stream] = [temporaryDescriptor(guest, Des8, '', 1024), guest.stackAlloc(128)];
    yield* call('RDesWriteStream::RDesWriteStream(TDes8&)', stream, buffer);
    yield* call('CAgnEntry::ExternalizeL(RWriteStream&) const', yield* call(FETCH, model, 1), stream);
    yield* call('RWriteStream::Close()', stream);
    const [whole, random, cells, codes] = [
      Uint8Array.from(buffer.bytes),
      new SeededRandom(7),
      guest.heap.cells.size,
      new Set(),
    ];
    for (let trial = 0; trial < 300; trial++) {
      buffer.setBytes(whole.with(random.below(whole.length), random.below(256)));
      yield* call('RDesReadStream::RDesReadStream(TDesC8 const&)', stream, buffer);
      codes.add(
        yield* trap(guest, function* () {
          yield* free(yield* call(`AgnEntryStorer::RestoreEntryL(RReadStream&, ${LAYERS})`, stream, 0, 0));
        }),
      );
      yield* call('RReadStream::Release()', stream);
    }
    expect([...codes]).toEqual(expect.arrayContaining([0, -20, -25]));
    expect(guest.heap.cells.size).toBe(cells);
  }));
