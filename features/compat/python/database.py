# There is no e32db on a desktop, so python.feature says what this must give.
import sys

sys.path.append('E:\\scripts')
from report import *
import e32db
import e32dbm


def rows(database, query):
    view = e32db.Db_view()
    view.prepare(database, query)
    view.first_line()
    found = []
    for index in range(view.count_line()):
        view.get_line()
        found.append(tuple([view.col(column + 1) for column in range(view.col_count())]))
        view.next_line()
    return found


def main():
    database = e32db.Dbms()
    database.create(u'C:\\Data\\shelf.db')
    database.open(u'C:\\Data\\shelf.db')
    database.execute(u'CREATE TABLE books (title VARCHAR, year INTEGER, price FLOAT, sold BIGINT, added TIMESTAMP, notes LONG VARCHAR)')
    insert = u"INSERT INTO books VALUES ('%s', %d, %s, %d, #%s#, '%s')"
    added = e32db.format_time(1181899800)
    for title, year, price in (('Persuasion', 1817, '4.5'), ('Emma', 1815, '12.25'), ('Lady Susan', 1871, '3')):
        database.execute(insert % (title, year, price, year * 10 ** 9, added, u'\u20ac' * 300))
    show('sorted', rows(database, u'SELECT title, year, price, sold FROM books WHERE year < 1850 ORDER BY title'))
    when, notes = rows(database, u"SELECT added, notes FROM books WHERE title LIKE 'L*'")[0]
    show('time and long text', int(when), notes == u'\u20ac' * 300)
    database.begin()
    show('deleted', database.execute(u'DELETE FROM books'))
    database.rollback()
    show('updated', database.execute(u'UPDATE books SET price = 5 WHERE price < 5'))
    try:
        database.execute(u'DROP TABLE films')
    except SymbianError, error:
        show('refused', error.errno)
    database.compact()
    database.close()

    settings = e32dbm.open('C:\\Data\\settings', 'n')
    settings['colour'] = 'blue'
    settings.close()
    show('e32dbm', e32dbm.open('C:\\Data\\settings', 'r').items())


run(main)
