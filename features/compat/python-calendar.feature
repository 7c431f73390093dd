Feature: Python's calendar module

  Background:
    Given I install the corpus program "python"
    And the folder "E:/scripts" is a copy of "features/compat/python"
    And apps have all capabilities
    And steps wait up to 30 seconds
    And the clock is set to "2007-06-04 10:00"

  Scenario Outline: A script reads what the steps put in, in <zone>
    Given the time zone is "<zone>"
    And these calendar entries:
      | type        | summary | location | start            | end              | repeat             | until      | except     | alarm         |
      | appointment | Dentist | High St  | 2007-06-15 09:30 | 2007-06-15 10:00 |                    |            |            | 1 hour before |
      | appointment | Swim    |          | 2007-06-05 07:00 | 2007-06-05 08:00 | weekly on Tue, Thu | 2007-06-14 | 2007-06-07 |               |
      | to-do       | Tax     |          |                  | 2007-06-30       |                    |            |            |               |
    When I launch "python_launcher.exe" with arguments "E:\scripts\read-calendar.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      appointment: Dentist | High St | 2007-06-15 09:30 2007-06-15 10:00
        alarm: 2007-06-15 08:30
      appointment: Swim |  | 2007-06-05 07:00 2007-06-05 08:00
        repeat: weekly 1 [1, 3] 2007-06-14 <end>
        except: ['2007-06-07 07:00']
      todo: Tax |  | 2007-06-30 00:00 2007-06-30 00:00
      June: ['05 07:00', '12 07:00', '14 07:00', '15 09:30']
      found: ['2007-06-15 09:30']
      """

    # The module asks for the end of a repeat in universal time, and for every other time as the clock shows it.
    Examples:
      | zone            | end   |
      | UTC             | 07:00 |
      | Europe/Helsinki | 04:00 |

  Scenario: The steps see what a script adds, changes and deletes
    Given these calendar entries:
      | summary | start            |
      | Old     | 2007-06-01 09:00 |
      | Dentist | 2007-06-15 09:30 |
    When I launch "python_launcher.exe" with arguments "E:\scripts\write-calendar.py"
    Then the app exits with reason 0
    And the file "C:/result.txt" contains:
      """
      exported: ['RRULE:W2 WE FR 20070801T000000Z', 'EXDATE:20070608T190000Z', 'AALARM;TYPE=X-EPOCSOUND:20070606T183000Z;;;']
      imported: [(u'Choir', [2, 4])]
      """
    And the calendar entries are:
      | type        | summary      | location | start            | repeat                             | except     | alarm             | priority | completed  |
      | appointment | Dentist      | Moved    | 2007-06-15 09:30 |                                    |            |                   |          |            |
      | appointment | Choir        |          | 2007-06-06 19:00 | every 2 weeks on Wed, Fri          | 2007-06-08 | 30 minutes before |          |            |
      | appointment | Club         |          | 2007-06-29 12:00 | monthly on the last Friday         |            |                   |          |            |
      | event       | Mother’s day |          | 2008-05-11       | yearly on the second Sunday of May |            |                   |          |            |
      | to-do       | Tax return   |          | 2007-06-15       |                                    |            |                   | 1        | 2007-06-10 |
    When 3 days pass
    Then the alarm "Choir" is ringing
