import sys

sys.path.append('E:\\scripts')
from report import *
import zlib


def unsigned(number):
    return number % 2 ** 32


def main():
    data = u''.join([u'%d squared is %d\n' % (number, number * number) for number in range(3000)]).encode('ascii')
    show('sums', len(data), unsigned(zlib.crc32(data)), unsigned(zlib.adler32(data)))
    show('short', hexed(zlib.compress(data[:40])))
    for level in (1, 6, 9):
        packed = zlib.compress(data, level)
        show('level', level, len(packed), unsigned(zlib.crc32(packed)), int(zlib.decompress(packed) == data))
    packer, unpacker = zlib.compressobj(), zlib.decompressobj()
    packed = packer.compress(data[:30000]) + packer.flush(zlib.Z_SYNC_FLUSH) + packer.compress(data[30000:]) + packer.flush()
    pieces = [unpacker.decompress(packed[start:start + 999]) for start in range(0, len(packed), 999)]
    show('in pieces', len(packed), int(data[:0].join(pieces) == data))
    try:
        zlib.decompress(packed[:100] + packed[200:])
    except zlib.error:
        show('damaged', 'refused')


run(main)
