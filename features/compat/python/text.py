import sys

sys.path.append('E:\\scripts')
from report import *
import base64
import re
import struct


def failure(work):
    try:
        work()
    except:
        return sys.exc_info()[0].__name__


def main():
    show('groups', *re.match(r'(\w+)@([\w.]+?)\.(org|com)$', 'ada@mail.example.org').groups())
    show('findall', *re.findall(r'\d+(?:\.\d+)?', 'from 3.25 to 17, then 0.5'))
    show('sub', re.sub(r'(?i)(\w+) \1', r'<\1>', 'It is is so So'), re.split(r'[,;]\s*', 'a, b;c'))
    show('strings', 'ada lovelace'.title(), '-'.join('a b  c'.split()), '%5s|%-5s|%05d' % ('a', 'b', -42))
    text = u'Zo\xeb \u0418\u0432\u0430\u043d \u20ac'
    for codec in ('utf-8', 'utf-16-le', 'utf-16-be', 'unicode-escape'):
        show(codec, hexed(text.encode(codec)), int(text.encode(codec).decode(codec) == text))
    show('latin-1', hexed(text.encode('latin-1', 'replace')), hexed(text.upper().encode('utf-8')))
    show('struct', hexed(struct.pack('>hIdq', -2, 3000000000, 1.5, -(2 ** 40))))
    show('base64', str(binascii.b2a_base64(text.encode('utf-8')).decode('ascii')).strip())
    for work in (lambda: 1 // 0, lambda: {}[1], lambda: [][0], lambda: int('x'), lambda: None.x, lambda: 2.0 ** 9999):
        show('raises', failure(work))
    order = []
    try:
        try:
            raise KeyError('inner')
        finally:
            order.append('finally')
    except LookupError:
        order.append(sys.exc_info()[1].args[0])
    show('unwinding', *order)


run(main)
