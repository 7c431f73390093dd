# These scripts run alike on Python 2.2 for S60 and on a desktop Python 3, which wrote the .expected files:
#   cd features/compat/python && python3 arithmetic.py > arithmetic.expected
import binascii
import sys
import traceback

ON_PHONE = sys.platform == 'symbian_s60'
lines = []


def show(label, *values):
    lines.append('%s: %s' % (label, ' '.join([str(value) for value in values])))


def hexed(data):
    return str(binascii.hexlify(data).decode('ascii'))


def run(main):
    try:
        main()
    except:
        lines.extend(traceback.format_exception(*sys.exc_info()))
    text = ''.join([line + '\n' for line in lines])
    if ON_PHONE:
        result = open('C:\\result.txt', 'w')
        result.write(text)
        result.close()
    else:
        sys.stdout.write(text)
