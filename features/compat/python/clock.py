import sys

sys.path.append('E:\\scripts')
from report import *
import time


def main():
    for seconds in (0, 951782400, 1181899800, 2147483647):
        moment = time.gmtime(seconds)
        show('gmtime', *tuple(moment)[:8])
        show('strftime', time.strftime('%a %A %b %B %d %H %I %j %m %M %p %S %U %w %W %y %Y %%', moment))
    show('asctime', time.asctime(time.gmtime(1181899800)))
    show('a leap day', int(time.mktime((2004, 3, 1, 0, 0, 0, 0, 0, 0)) - time.mktime((2004, 2, 28, 0, 0, 0, 0, 0, 0))))
    start = time.time()
    time.sleep(1)
    show('slept', int(time.time() - start + 0.25))


run(main)
