import sys

sys.path.append('E:\\scripts')
from report import *
import contacts
import logs
import time


def main():
    db = contacts.open()
    for kind, read in (('call', logs.calls), ('sms', logs.sms)):
        for mode in ('in', 'out', 'missed'):
            for event in read(mode=mode):
                when = time.strftime('%d %H:%M', time.gmtime(event['time']))
                # Nokia's module never fills in 'name'.
                name = event['contact'] != -1 and db[event['contact']].title
                texts = filter(None, (event['direction'], event['number'], name, event['subject']))
                show('%s %s' % (kind, mode), when, event['duration'], *texts)
    show('in all', len(logs.raw_log_data()))


run(main)
