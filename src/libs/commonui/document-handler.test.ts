import { expect, it } from 'vitest';
import { CBase, type Task } from '../../abi/index.js';
import { DataType } from '../apmime/data-type.js';
import { type FileTest, withFiles } from '../efsrv/with-files.test-support.js';

const MOVE = 'CDocumentHandler::MoveL(TDesC16 const&, TDesC16 const&, TDataType&, unsigned int)';

function withHandler(
  files: Record<string, string>,
  body: (test: FileTest, handler: CBase, type: DataType) => Task,
): Promise<void> {
  return withFiles(files, function* (test) {
    const { guest, call } = test;
    const handler = new CBase(guest, yield* call('CDocumentHandler::NewL()'));
    const type = guest.temporaryObject(DataType);
    type.set('');
    yield* body(test, handler, type);
    yield* guest.delete(handler);
  });
}

it('reports the type of a file that no application opens', () =>
  withHandler({ 'C:/a.txt': 'words' }, function* ({ call }, handler, type) {
    expect(
      (yield* call('CDocumentHandler::OpenFileL(TDesC16 const&, TDataType&)', handler, 'C:\\a.txt', type)) | 0,
    ).toBe(-12003);
    expect(type.name).toBe('text/plain');
    expect(yield* call('CDocumentHandler::CanOpenL(TDataType const&)', handler, type)).toBe(0);
  }));

it('moves a file to the folder for its type, with the right extension, and overwrites nothing', () =>
  withHandler(
    { 'C:/in.tmp': 'GIF89a', 'C:/Data/Images/cat.gif': 'old' },
    function* ({ call, contents, buffer }, handler, type) {
      yield* call(MOVE, handler, 'C:\\in.tmp', 'cat', type, 0);
      const path = buffer(256);
      yield* call('CDocumentHandler::GetPath(TDes16&)', handler, path);
      expect(path.text).toBe('C:\\Data\\Images\\cat(1).gif');
      expect(['C:/in.tmp', 'C:/Data/Images/cat.gif', path.text].map(contents)).toEqual([undefined, 'old', 'GIF89a']);
    },
  ));

it('panics when asked for a path before it has had a document', async () => {
  const asking = withHandler({}, function* ({ call, buffer }, handler) {
    yield* call('CDocumentHandler::GetPath(TDes16&)', handler, buffer(256));
  });
  await expect(asking).rejects.toThrow('DocumentHandler -12009');
});
