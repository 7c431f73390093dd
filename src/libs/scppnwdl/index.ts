// scppnwdl.dll: the global `new` and `delete`. As on a phone, `new` gives null rather than throw.
import { allocate, declareExports, type Guest, type GuestObject, Library, release } from '../../abi/index.js';

const { func, declarations } = declareExports();

for (const form of ['', '[]'] as const) {
  func(`operator new${form}(unsigned int)`, (size: number, guest: Guest) => allocate(guest, size | 0));
  func(`operator new${form}(unsigned int, std::nothrow_t const&)`, (size: number, _tag: GuestObject, guest: Guest) =>
    allocate(guest, size | 0),
  );
  func(`operator delete${form}(void*)`, (cell: number, guest: Guest) => release(guest, cell));
  func(`operator delete${form}(void*, std::nothrow_t const&)`, (cell: number, _tag: GuestObject, guest: Guest) =>
    release(guest, cell),
  );
}

func('operator new(unsigned int, unsigned int)', (size: number, extra: number, guest: Guest) =>
  allocate(guest, (size + extra) | 0),
);

export const newAndDeleteExports = declarations;
export const library = new Library(newAndDeleteExports);
