Feature: Nokia's Python 2.2 runs scripts

  Background:
    Given I install the corpus program "python"
    And the folder "E:/scripts" is a copy of "features/compat/python"
    And steps wait up to 30 seconds

  Scenario Outline: <topic>, as on a desktop Python
    When I launch "python_launcher.exe" with arguments "E:\scripts\<script>.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" has the same lines as "features/compat/python/<script>.expected"

    Examples:
      | topic                                      | script      |
      | Long integers and floats                   | arithmetic  |
      | Regular expressions, codecs and exceptions | text        |
      | Files and directories                      | files       |
      | Time                                       | clock       |
      | Threads                                    | threads     |
      | zlib                                       | compression |

  Scenario: A write that is made to fail reaches the script as an error
    Given writing the files "C:/Data/work/*.txt" fails with KErrDiskFull
    When I launch "python_launcher.exe" with arguments "E:\scripts\files.py"
    Then the file "C:/result.txt" includes "IOError: [Errno 28] No space left on device"

  Scenario: e32db
    When I launch "python_launcher.exe" with arguments "E:\scripts\database.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      sorted: [(u'Emma', 1815, 12.25, 1815000000000L), (u'Persuasion', 1817, 4.5, 1817000000000L)]
      time and long text: 1181899800 1
      deleted: 3
      updated: 2
      refused: -1
      e32dbm: [('colour', 'blue')]
      """
    And the query "SELECT * FROM books ORDER BY year" on the database "C:/Data/shelf.db" gives:
      | title      | price | added               |
      | Emma       | 12.25 | 2007-06-15 09:30:00 |
      | Persuasion | 5     | 2007-06-15 09:30:00 |
      | Lady Susan | 5     | 2007-06-15 09:30:00 |
