# Answers the first call, and reports who it was from once it has ended.
import e32
import telephone
from report import *


def main():
    ended = e32.Ao_lock()

    def on_state((state, number)):
        if state == telephone.EStatusRinging:
            show('ringing', number)
            e32.ao_sleep(1, telephone.answer)
        elif state == telephone.EStatusIdle:
            ended.signal()

    telephone.incoming_call()
    telephone.call_state(on_state)
    ended.wait()
    telephone.cancel()


run(main)
