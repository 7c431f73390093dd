Feature: The diary example reads and writes the calendar

  Background:
    Given the clock is set to "2007-06-04 10:00"
    And I install "examples/diary/diary.sis"
    When I launch "Diary"

  Scenario: A weekly appointment's alarm skips its exception
    When I choose "Add standup" from the menu
    Then the calendar entries are:
      | type        | summary | start            | end              | repeat           | except     | alarm             |
      | appointment | Standup | 2007-06-04 09:30 | 2007-06-04 09:45 | weekly on Monday | 2007-06-11 | 15 minutes before |
    And I see "2007-06-18 09:30"
    And I do not see "2007-06-11 09:30"
    And no alarm has gone off
    When 14 days pass
    Then the alarm "Standup" is ringing
    And these alarms have gone off:
      | message | time             |
      | Standup | 2007-06-18 09:15 |
    And the screen matches "diary-alarm"
    When I press the "Stop" softkey
    Then no alarm is ringing
    And the softkeys are "Options" and "Exit"
    And these alarms are set:
      | message | time             |
      | Standup | 2007-06-25 09:15 |
    And the app leaks no memory

  Scenario: It cancels one instance, then all from another
    Given these calendar entries:
      | summary | start            | repeat       | count |
      | Swim    | 2007-06-05 07:00 | every 2 days | 5     |
    When I highlight "2007-06-07 07:00"
    And I choose "Cancel this one" from the menu
    And I highlight "2007-06-11 07:00"
    And I choose "Cancel from here on" from the menu
    Then the calendar entries are:
      | summary | except     | until      |
      | Swim    | 2007-06-07 | 2007-06-09 |
    And the list has 2 items
    And the app leaks no memory

  Scenario: It is told of changes that others make
    Given these calendar entries:
      | summary | start            | repeat |
      | Choir   | 2007-06-06 19:00 | weekly |
    Then the list has 4 items
    When the calendar entry "Choir" on "2007-06-13" is changed to:
      | summary | start            |
      | Concert | 2007-06-14 20:00 |
    Then I see "Concert"
    And I see "2007-06-14 20:00"
    When the calendar entry "Choir" from "2007-06-20" is deleted
    Then the list has 2 items

  Scenario: A clock alarm outlives the app and a restart, can be snoozed, and rests at the weekend
    When I choose "Wake me at 7" from the menu
    And I restart the phone
    And 21 hours pass
    Then the alarm "Wake up" is ringing
    And the phone has played "alarm"
    When I press the "Snooze" softkey
    Then no alarm is ringing
    When 6 minutes pass
    Then the alarm "Wake up" is ringing
    When I press the "Stop" softkey
    And 4 days pass
    Then these alarms are set:
      | message | time             |
      | Wake up | 2007-06-11 07:00 |

  @out-of-memory
  Scenario: Adding an appointment survives each failed allocation
    When I choose "Add standup" from the menu
    Then there is 1 calendar entry
