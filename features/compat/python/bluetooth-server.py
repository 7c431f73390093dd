# Advertises a service, and answers its first client in capitals.
import socket
from report import *


def main():
    server = socket.socket(socket.AF_BT, socket.SOCK_STREAM)
    server.bind(('', socket.bt_rfcomm_get_available_server_channel(server)))
    server.listen(1)
    socket.bt_advertise_service(u'Shout', server, 1, socket.RFCOMM)
    link, address = server.accept()
    show('client', address)
    link.send(link.recv(64).upper())
    link.close()
    server.close()


run(main)
