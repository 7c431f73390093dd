# Sends a message, and reports each stage that the messaging module goes through.
import e32
import messaging
from report import *


def main():
    finished = e32.Ao_lock()
    stages = []

    def on_stage(stage):
        stages.append(stage)
        if stage in (messaging.EDeleted, messaging.ESendFailed):
            finished.signal()

    messaging.sms_send('+442079460001', u'Caf\xe9 at one?', 'UCS2', on_stage)
    finished.wait()
    show('stages', stages)


run(main)
