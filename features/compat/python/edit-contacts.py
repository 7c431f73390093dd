import sys

sys.path.append('E:\\scripts')
from report import *
import contacts


def main():
    db = contacts.open()
    charles = db.add_contact()
    charles.add_field('first_name', u'Charles')
    charles.add_field('last_name', u'Babbage')
    charles.add_field('mobile_number', u'+447700900004', label=u'Engine room')
    charles.add_field('date', 86400.0 * 365)
    charles.commit()

    ada = db.find('Lovelace')[0]
    ada.find('mobile_number')[0].value = u'+447700900009'
    del ada[ada.find('email_address')[0].index]
    ada.add_field('note', u'Z\xfcrich \u0418')

    grace = db.find('Hopper')[0]
    grace.begin()
    grace.find('last_name')[0].value = u'Mistake'
    show('before rolling back', grace.title)
    try:
        contacts.open()[grace.id].begin()
    except RuntimeError, error:
        show('while it is open', error)
    grace.rollback()
    show('after rolling back', grace.title)

    del db[db.find('Ries')[0].id]


run(main)
