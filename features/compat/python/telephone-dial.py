# Dials, reports each state of the line, and hangs up ten seconds after the other party answers.
import e32
import telephone
from report import *


def main():
    changed = e32.Ao_lock()
    states = []

    def on_state((state, number)):
        states.append(state)
        changed.signal()

    telephone.call_state(on_state)
    telephone.dial('+442079460001')
    while telephone.EStatusConnected not in states and telephone.EStatusIdle not in states:
        changed.wait()
    if telephone.EStatusIdle not in states:
        e32.ao_sleep(10)
        telephone.hang_up()
        e32.ao_sleep(1)
    show('states', states)
    telephone.cancel()


run(main)
