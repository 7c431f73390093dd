import sys

sys.path.append('E:\\scripts')
from report import *
import contacts


def titles(found):
    names = [contact.title for contact in found]
    names.sort()
    return ', '.join(names)


def main():
    db = contacts.open()
    people = [contact for contact in db.values() if not contact.is_group]
    show('all', titles(people))
    show('found by name', titles(db.find('ada')))
    show('found by number', titles(db.find('900002')))
    show('not found', len(db.find('Babbage')))
    for field in db.find('Lovelace')[0]:
        show(field.type, field.location, field.label, field.value)
    for id in db.groups:
        show('group', db.groups[id].name, titles([db[member] for member in db.groups[id]]))


run(main)
