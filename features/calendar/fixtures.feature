Feature: Filling the calendar from tables and files

  Scenario: Each kind of entry
    Given these calendar entries:
      | type        | summary    | start            | due        | repeat | priority | completed  |
      |             | Dentist    | 2007-06-15 09:30 |            |        |          |            |
      | event       | Fair       | 2007-06-14       |            |        |          |            |
      | anniversary | Wedding    | 1999-06-15       |            | yearly |          |            |
      | to-do       | Tax return |                  | 2007-06-15 |        | 1        |            |
      | to-do       | Buy milk   |                  |            |        |          | 2007-06-10 |
    Then there are 5 calendar entries
    And the calendar on "2007-06-15" shows:
      | summary    |
      | Dentist    |
      | Wedding    |
      | Tax return |
    And the calendar on "2007-06-16" is empty
    And the calendar matches "each-kind-of-entry"

  Scenario: Changing one, earlier, later and all instances
    Given these calendar entries:
      | summary | start            | repeat   | until      | location |
      | Standup | 2007-06-04 09:30 | weekdays | 2007-06-12 | Hall     |
    When the calendar entry "Standup" until "2007-06-05" is changed to:
      | location |
      | Garden   |
    And the calendar entry "Standup" from "2007-06-11" is changed to:
      | start            |
      | 2007-06-11 10:00 |
    And the calendar entry "Standup" on "2007-06-07" is deleted
    And the calendar entry "Standup" is changed to:
      | location |
      | Room 2   |
    Then the calendar from "2007-06-01" to "2007-06-30" shows:
      | start            | location |
      | 2007-06-04 09:30 | Garden   |
      | 2007-06-05 09:30 | Garden   |
      | 2007-06-06 09:30 | Room 2   |
      | 2007-06-08 09:30 | Room 2   |
      | 2007-06-11 10:00 | Hall     |
      | 2007-06-12 10:00 | Hall     |
    When the calendar entry "Standup" is deleted
    Then the calendar is empty

  Scenario: An iCalendar meeting keeps to New York's clocks, which change two weeks before Helsinki's
    Given the time zone is "Europe/Helsinki"
    And the calendar entries in "features/calendar/fixtures/work.ics"
    Then the calendar from "2007-03-01" to "2007-04-30" shows:
      | summary            | start            | end              |
      | Sync with New York | 2007-03-05 16:00 | 2007-03-05 16:30 |
      | Sync with New York | 2007-03-12 15:00 | 2007-03-12 15:30 |
      | Sync with New York | 2007-03-26 16:00 | 2007-03-26 16:30 |
      | Sync, moved        | 2007-04-03 17:00 | 2007-04-03 17:30 |
      | Pääsiäinen         | 2007-04-08       | 2007-04-09       |
    And the calendar includes:
      | type        | alarm             | organizer         | attendees       | categories      |
      | appointment | 10 minutes before | grace@example.org | ada@example.org |                 |
      | event       |                   |                   |                 | Holiday, Family |

  Scenario: A vCalendar file from a phone
    Given the calendar entries in "features/calendar/fixtures/phone.vcs"
    Then the calendar entries are:
      | type        | summary        | repeat                     | until      | alarm           | status       |
      | anniversary | Zoë's birthday | yearly                     |            | 12 hours before |              |
      | to-do       | Pay the rent   | monthly on the last Friday | 2007-08-31 |                 | needs-action |

  Scenario: An alarm keeps its time on the clock when summer time starts
    Given the time zone is "Europe/London"
    And the clock is set to "2007-03-24 06:00"
    And this calendar entry:
      | summary | start            | repeat | alarm   |
      | Pills   | 2007-03-24 08:00 | daily  | on time |
    When 26 hours pass
    Then these alarms have gone off:
      | time             |
      | 2007-03-24 08:00 |
      | 2007-03-25 08:00 |
    When the calendar entry "Pills" is deleted
    Then no alarm is ringing
    And no alarm is set
