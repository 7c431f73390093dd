Feature: The event log, from C++

  Background:
    Given I install "examples/contactlab/contactlab.sis"
    And the clock is set to "2007-06-15 09:30"
    And this contact:
      | name         | mobile      |
      | Ada Lovelace | 07700900001 |
    And these log events:
      | type | direction | number      | time             |
      | call | incoming  | 07700900001 | 2007-06-10 10:00 |
      | call | missed    | 222         | 2007-06-11 10:00 |
      | call | outgoing  | 333         | 2007-06-12 10:00 |
      | call | missed    | 444         | 2007-06-13 08:00 |
      | sms  | incoming  | 555         | 2007-06-14 10:00 |
      | call | missed    | 222         | 2007-06-15 09:00 |

  @out-of-memory
  Scenario: An app's own type of event
    When I launch "contactlab.exe" with arguments "event-types"
    Then the console shows:
      """
      unknown type: -1
      logging off: -5
      High score, Level 3, link 42, 4 bytes
      cancelled: -3
      calls are Voice call; deleting no type: -1
      """
    And the event log includes:
      | type       | subject | link | data | time             |
      | High score | Level 3 | 42   | 9000 | 2007-06-15 09:30 |
    And the app leaks no memory

  Scenario: Filters, and moving through a view
    When I launch "contactlab.exe" with arguments "log-views"
    Then the console shows:
      """
      fetched:.
      in or out: 333#2 07700900001#0.
      from the one before: 333#2 07700900001#0.
      oldest of 2: Ada Lovelace, contact 1
      after deleting it: 1
      """
    And there are 5 log events
    And the app leaks no memory

  Scenario: Recent lists and duplicates
    When I launch "contactlab.exe" with arguments "recent-calls"
    Then the console shows:
      """
      missed: 222#5 444#3.
      duplicates: 222#1.
      after removing: 444#3.
      dialled:.
      """
    And the recent missed call is:
      | number |
      | 444    |
    And the event log has not changed
    And the app leaks no memory

  Scenario: Settings, purging, clearing and waiting for a change
    When I launch "contactlab.exe" with arguments "log-settings"
    Then the console shows:
      """
      1000 events, 20 recent, 2592000 seconds
      changed: 0
      cancelled: -3
      """
    And the event log is:
      | number |
      | 222    |
      | 555    |
    And the app leaks no memory
