import calendar
import time
from report import *


def at(*parts):
    return time.mktime((parts + (0, 0, 0))[:6] + (0, 0, -1))


def shown(seconds):
    return seconds and time.strftime('%Y-%m-%d %H:%M', time.localtime(seconds))


def main():
    db = calendar.open()
    for id in db:
        entry = db[id]
        show(entry.type, entry.content, '|', entry.location, '|', shown(entry.start_time), shown(entry.end_time))
        repeat = entry.get_repeat()
        if repeat:
            show('  repeat', repeat['type'], repeat['interval'], repeat.get('days'), shown(repeat['end']))
            show('  except', [shown(each) for each in repeat['exceptions']])
        if entry.alarm:
            show('  alarm', shown(entry.alarm))
    show('June', [shown(each['datetime'])[8:] for each in db.monthly_instances(at(2007, 6, 1), appointments=1)])
    show('found', [shown(each['datetime']) for each in db.find_instances(at(2007, 1, 1), at(2008, 1, 1), u'DENT')])


run(main)
