# Lists the inbox, waits for a new message, marks it read and deletes the oldest.
import e32
import inbox
from report import *


def main():
    box = inbox.Inbox()
    arrived = e32.Ao_lock()
    new = []

    def on_message(id):
        new.append(id)
        arrived.signal()

    def describe(label, id):
        show(label, box.address(id), repr(box.content(id)), box.unread(id), int(box.time(id)) / 60 * 60)

    for id in box.sms_messages():
        describe('stored', id)
    show('sent', len(inbox.Inbox(inbox.ESent).sms_messages()))
    box.bind(on_message)
    arrived.wait()
    describe('new', new[0])
    box.set_unread(new[0], 0)
    box.delete(box.sms_messages()[-1])


run(main)
