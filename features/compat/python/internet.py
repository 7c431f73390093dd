# Tries to reach addresses that are set aside for documentation, by number and by name.
import socket
from report import *


def attempt(label, action):
    try:
        action()
        show(label, 'worked')
    except Exception, error:
        show(label, 'failed', error)


def main():
    attempt('tcp', lambda: socket.socket(socket.AF_INET, socket.SOCK_STREAM).connect(('192.0.2.1', 80)))
    attempt('udp', lambda: socket.socket(socket.AF_INET, socket.SOCK_DGRAM).sendto('x', ('192.0.2.1', 53)))
    attempt('name', lambda: socket.gethostbyname('phone.invalid'))


run(main)
