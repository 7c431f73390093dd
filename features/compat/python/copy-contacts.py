import sys

sys.path.append('E:\\scripts')
from report import *
import contacts

CARD = 'BEGIN:VCARD\r\nVERSION:2.1\r\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=BCller;Zo=C3=AB\r\nTEL;CELL:+491510001\r\nEND:VCARD\r\n'


def main():
    db = contacts.open()
    ada = db.find('Lovelace')[0]
    card = db.export_vcards((ada.id,), exclude_uid=1)
    out = open('C:\\ada.vcf', 'wb')
    out.write(card)
    out.close()
    del db[ada.id]
    show('imported', db.import_vcards(card)[0].title, len(db.import_vcards(CARD)))


run(main)
