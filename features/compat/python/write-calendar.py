import calendar
import time
from report import *


def at(*parts):
    return time.mktime((parts + (0, 0, 0))[:6] + (0, 0, -1))


def add(entry, content, start, end, repeat=None):
    entry.content = content
    entry.set_time(start, end)
    if repeat:
        repeat['start'] = start
        entry.set_repeat(repeat)
    entry.commit()
    return entry


def main():
    db = calendar.open()
    for id in list(db):
        if db[id].content == u'Old':
            del db[id]
        else:
            db[id].location = u'Moved'

    choir = add(db.add_appointment(), u'Choir', at(2007, 6, 6, 19), at(2007, 6, 6, 21), {
        'type': 'weekly', 'days': [2, 4], 'interval': 2, 'end': at(2007, 7, 31), 'exceptions': [at(2007, 6, 8, 19)]})
    choir.alarm = at(2007, 6, 6, 18, 30)
    add(db.add_appointment(), u'Club', at(2007, 6, 29, 12), at(2007, 6, 29, 13), {
        'type': 'monthly_by_days', 'days': [{'week': 4, 'day': 4}], 'end': at(2007, 9, 1)})
    add(db.add_event(), u'Mother\u2019s day', at(2008, 5, 11), at(2008, 5, 11), {
        'type': 'yearly_by_day', 'days': {'day': 6, 'week': 1, 'month': 4}, 'end': at(2010, 12, 1)})
    todo = add(db.add_todo(), u'Tax return', at(2007, 6, 15), at(2007, 6, 15))
    todo.priority = 1
    todo.cross_out_time = at(2007, 6, 10, 12)

    text = db.export_vcalendars((choir.id,))
    show('exported', [line for line in text.split('\r\n') if line[:5] in ('RRULE', 'EXDAT', 'AALAR')])
    other = calendar.open(u'C:Other', 'n')
    show('imported', [(other[id].content, other[id].get_repeat()['days']) for id in other.import_vcalendars(text)])


run(main)
