import sys

sys.path.append('E:\\scripts')
from report import *
import os


def error_number(work, *values):
    try:
        work(*values)
    except EnvironmentError:
        return sys.exc_info()[1].errno


def main():
    root = ON_PHONE and 'C:\\Data\\work' or 'work'
    path = lambda *names: os.path.join(root, *names)
    os.makedirs(path('inner'))
    out = open(path('a.txt'), 'w')
    for number in range(500):
        out.write('line %d\n' % number)
    out.close()
    out = open(path('a.txt'), 'a')
    out.write('last')
    out.close()
    source = open(path('a.txt'))
    show('first', source.readline().strip(), len(source.readlines()))
    source.close()
    both = open(path('a.txt'), 'r+b')
    both.seek(-4, 2)
    show('tail', both.tell(), hexed(both.read()))
    both.seek(5)
    both.write(u'\x00\xff'.encode('latin-1'))
    both.seek(-3, 1)
    show('patched', hexed(both.read(5)), both.tell())
    both.close()
    os.rename(path('a.txt'), path('b.txt'))
    names = os.listdir(root)
    names.sort()
    show('listing', *names)
    show('stat', os.path.getsize(path('b.txt')), int(os.path.isdir(path('inner'))), int(os.path.exists(path('a.txt'))))
    show('errors', error_number(open, path('none')), error_number(os.mkdir, path('inner')), error_number(os.listdir, path('none')))
    os.remove(path('b.txt'))
    os.rmdir(path('inner'))
    os.rmdir(root)
    show('gone', int(os.path.exists(root)))


run(main)
