import sys

sys.path.append('E:\\scripts')
from report import *
import contacts


def main():
    db = contacts.open()
    ada, grace = db.find('Lovelace')[0], db.find('Hopper')[0]
    poets = db.groups[list(db.groups)[0]]
    pioneers = db.groups.add_group(u'Navy')
    pioneers.append(ada.id)
    pioneers.append(grace.id)
    del pioneers[0]
    pioneers.name = u'Pioneers'
    show('groups', len(db.groups), len(pioneers))
    del db.groups[poets.id]
    show('after deleting one', len(db.groups))


run(main)
