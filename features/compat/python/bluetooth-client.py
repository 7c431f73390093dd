# Lets the user pick a device, finds its service, and talks to it until it disconnects.
import socket
from report import *


def main():
    address, services = socket.bt_discover()
    show('found', address, services)
    link = socket.socket(socket.AF_BT, socket.SOCK_STREAM)
    link.connect((address, services.values()[0]))
    link.send('WHERE\r\n')
    show('answer', repr(link.recv(64)))
    link.close()


run(main)
