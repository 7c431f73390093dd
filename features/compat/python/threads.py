import sys

sys.path.append('E:\\scripts')
from report import *
thread = __import__(ON_PHONE and 'thread' or '_thread')
import time


def main():
    guard = thread.allocate_lock()
    totals = {'sum': 0}
    identities = {thread.get_ident(): 1}

    def add(first, start, done):
        identities[thread.get_ident()] = 1
        start.acquire()
        for number in range(first, first + 1000):
            guard.acquire()
            totals['sum'] = totals['sum'] + number
            guard.release()
        done.release()

    locks = [(thread.allocate_lock(), thread.allocate_lock()) for index in range(4)]
    for index in range(4):
        for lock in locks[index]:
            lock.acquire()
        thread.start_new_thread(add, (index * 1000,) + locks[index])
    time.sleep(1)
    show('waiting', totals['sum'], len(identities))
    for start, done in locks:
        start.release()
    for start, done in locks:
        done.acquire()
    show('sum', totals['sum'])
    show('held', int(done.acquire(0)))


run(main)
