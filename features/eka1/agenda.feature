Feature: The agenda model of Symbian 6 and 7, as examples/eka1/agenda calls it

  Background:
    Given a "Nokia 6600" phone
    And the time zone is "Europe/Helsinki"
    And the clock is set to "2007-06-12 10:00"
    And I install "examples/eka1/agenda/agenda.sis"

  Rule: What an app stores is what steps see

    Scenario: Entries of every kind
      When I launch "agenda.exe" with arguments "add"
      Then the debug log contains:
        """
        state 1
        progress 0
        state 2
        completed 0
        Review: 20070615 to 20070615, shown at minute 570, attributes 1418
        - from 930 to 1100 in 'Room 2'
        - alarm 20070614 2130, 1 days before at minute 1290, sound 'chime'
        - id review-1, made 20070601, colour 336699
        - ada@example.org: role 1, status 1, expect 0, reply 0
        - alan@example.org: role 0, status 0, expect 1, reply 1
        - category 1 ''
        - category 12 'Engines'
        Call back: 20070616 to 20070616, shown at minute 840, attributes 108
        - from 1400 to 1400 in ''
        Fair: 20070620 to 20070622, shown at minute 600, attributes 808
        Birthday: 20070623 to 20070623, shown at minute 420, attributes 208
        - since 1912, display 2
        Tax: 20070628 to 20070630, shown at minute 60, attributes 19
        - dated 1, due 20070630, done 20070614, priority 2, list 1, display 1
        - alarm 20070628 0, 0 days before at minute 0, sound ''
        """
      And the calendar entries are:
        | type        | summary   | start            | end              | alarm           | status    | priority | completed  |
        | appointment | Review    | 2007-06-15 09:30 | 2007-06-15 11:00 | 12 hours before | tentative |          |            |
        | reminder    | Call back | 2007-06-16 14:00 | 2007-06-16 14:00 |                 |           |          |            |
        | event       | Fair      | 2007-06-20       | 2007-06-23       |                 |           |          |            |
        | anniversary | Birthday  | 2007-06-23       | 2007-06-23       |                 |           |          |            |
        | to-do       | Tax       | 2007-06-28       | 2007-06-30       | 2 days before   | completed | 2        | 2007-06-14 |
      And the calendar includes:
        | summary | location | uid      | privacy | organizer       | attendees        | categories        |
        | Review  | Room 2   | review-1 | private | ada@example.org | alan@example.org | Business, Engines |
      And the app leaks no memory

    Scenario: Copying, streaming, cutting and pasting
      When I launch "agenda.exe" with arguments "copy"
      Then the debug log contains:
        """
        copied CAgnAppt of type 0
        copied CAgnTodo of type 1
        copied CAgnEvent of type 2
        copied CAgnAnniv of type 3
        same from a stream 1, from a store 1, without its alarm 0
        fetched by global id 1, by unique id 1
        pasted: same id 0, same unique id 1
        pasted again: same unique id 0
        fetching it once deleted: -1
        """
      And there is 1 calendar entry
      And the app leaks no memory

    Scenario Outline: <misuse> is a panic
      When I launch "agenda.exe" with arguments "<part>"
      Then the app panics with "Agenda Model <reason>"

      Examples:
        | misuse                           | part    | reason |
        | Taking an entry for another kind | miscast | 9      |
        | A failed check in inline code    | panic   | 11     |

    Scenario: Dates, ids and settings
      When I launch "agenda.exe" with arguments "values"
      Then the debug log contains:
        """
        from 19800101 to 21001231; 15 June is day 10027, weekday 4
        1980 begins on day 723192, which is 0; the null time is ffff
        minutes 570 and 1439, back to 930
        13 months after 31 January is 20080229: 12 whole months, 1 years, later 1
        id 20000005, null 1
        equal 1, different 0
        cleared 0, lists 0 and 7, unique 9
        instances differ 1, then are equal 1; null date ffff
        changed 20070612, after a reset 0
        version c80102; alarm defaults equal 0, then 2 days at 540
        display settings 300021c
        attributes 1187, changed 20070612, store 0
        """
      And the app leaks no memory

    Scenario: The six kinds of repeat
      When I launch "agenda.exe" with arguments "rules"
      Then the debug log contains:
        """
        20070601 to 20070831, streamed 1, cleared to 0
        Daily: 10 instances, the third on 20070621
        2 weekdays, Friday 1, weeks from 6, streamed 1
        Weekly: 13 instances, the third on 20070615
        2 dates, the 31st 1, streamed 1
        MonthlyByDates: 6 instances, the third on 20070701
        1 days, the last Sunday 1, streamed 1
        MonthlyByDays: 3 instances, the third on 20070826
        YearlyByDate: 94 instances, the third on 20090601
        weekday 6 of week 1 of month 4 of 2004
        YearlyByDay: 4 instances, the third on 20060514
        """
      And the calendar entries are:
        | summary        | start            | repeat                             | until      |
        | Daily          | 2007-06-01 09:00 | every 10 days                      | 2007-08-31 |
        | Weekly         | 2007-06-01 09:00 | every 2 weeks on Thursday, Friday  | 2007-08-31 |
        | MonthlyByDates | 2007-06-01 09:00 | monthly on day 1, 31               | 2007-08-31 |
        | MonthlyByDays  | 2007-06-24 09:00 | monthly on the last Sunday         | 2007-08-31 |
        | YearlyByDate   | 2007-06-01 09:00 | yearly                             |            |
        | YearlyByDay    | 2004-05-09 09:00 | yearly on the second Sunday of May | 2007-08-31 |
      And the app leaks no memory

    Scenario: Changing some instances makes them an entry of their own
      Given these calendar entries:
        | summary | start            | repeat | until      | description |
        | Standup | 2007-06-01 09:30 | daily  | 2007-06-30 | Be brief    |
      When I launch "agenda.exe" with arguments "split"
      Then the debug log contains:
        """
        Late is entry 2
        Early is entry 3
        Once is entry 4
        Rest is entry 1
        the current instance is 20070613, shown on 20070613
        left of the second paste: 0
        """
      And the calendar entries are:
        | summary | start            | repeat | until      | except                 | description |
        | Early   | 2007-06-01 07:00 | daily  | 2007-06-03 |                        | Be brief    |
        | Rest    | 2007-06-06 10:00 | daily  | 2007-06-19 | 2007-06-10, 2007-06-12 | Be brief    |
        | Once    | 2007-06-10 15:00 |        |            |                        | Be brief    |
        | Pasted  | 2007-06-20 10:00 |        |            |                        |             |
        | Late    | 2007-06-25 11:00 | daily  | 2007-06-30 |                        | Be brief    |
      And the app leaks no memory

    Scenario: To-do lists
      When I launch "agenda.exe" with arguments "lists"
      Then the debug log contains:
        """
        streamed Shopping, same defaults 1
        as added: Milk 20070620; Jam 20070615; Tea 20070612;
        moved: Tea 20070612; Milk 20070620; Jam 20070615;
        by date: Jam 20070615; Milk 20070620; Tea 20070612;
        open, by priority: Tea 20070612; Milk 20070620;
        3 to-dos, 3 days' warning, shown at minute 540, next on a day list 0
        7 lists, the last called Shopping
        fetching a deleted list: -1
        list 1 is To-do list or To-do list, sorted by 0, display 3000000, status 0
        list 2 is Shopping or Shopping, sorted by 2, display 21c, status 0
        at 1, missing from a new list of lists 1
        """
      And the calendar entries are:
        | summary | due        | priority | status       |
        | Milk    | 2007-06-20 | 2        | needs-action |
        | Tea     |            | 1        | needs-action |
        | Jam     | 2007-06-15 | 3        | completed    |
      And the app leaks no memory

    Scenario: Another agenda file is apart from the calendar
      When I launch "agenda.exe" with arguments "files"
      Then the debug log contains:
        """
        before it was made -1; file 2 has 1 entry; state 2, loaded 1, read-only 0
        client 1 of this server 1, buffering 1 0
        """
      And the calendar is empty
      And the app leaks no memory

    Scenario: A running app hears of a step's change, and not of its own
      Given I launch "agenda.exe" with arguments "notify"
      And 10 seconds pass
      When these calendar entries:
        | summary | start      |
        | Theirs  | 2007-06-13 |
      Then the debug log contains:
        """
        own change 0
        changed 1, and then 0; 2 entries
        """
      And the app leaks no memory

  Rule: What steps seed is what an app sees

    Background:
      Given these calendar entries:
        | type        | summary  | start            | end              | repeat | count | except     | alarm             | priority | completed  | uid     |
        | appointment | Standup  | 2007-06-04 09:30 | 2007-06-04 09:45 | weekly | 4     | 2007-06-11 | 15 minutes before |          |            | standup |
        | event       | Fair     | 2007-06-17       | 2007-06-20       |        |       |            |                   |          |            |         |
        | anniversary | Birthday | 1965-06-18       |                  | yearly |       |            |                   |          |            |         |
        | reminder    | Ring Ada | 2007-06-18 09:00 |                  |        |       |            |                   |          |            |         |
        | to-do       | Tax      | 2007-06-05       | 2007-06-08       |        |       |            |                   | 2        |            |         |
        | to-do       | Tyres    |                  |                  |        |       |            |                   |          | 2007-06-12 |         |

    Scenario: Each entry, by the phone's clock
      When I launch "agenda.exe" with arguments "read"
      Then the debug log contains:
        """
        Standup: 20070604 to 20070604, shown at minute 570, attributes 101e
        - from 930 to 945 in ''
        - alarm 20070604 915, 0 days before at minute 555, sound ''
        - repeat of type 2 from 20070604
        - id standup, made 0, colour ffffff
        Fair: 20070617 to 20070619, shown at minute 480, attributes 208
        Birthday: 19800618 to 19800618, shown at minute 420, attributes 20a
        - since 1965, display 0
        - repeat of type 5 from 19800618
        Ring Ada: 20070618 to 20070618, shown at minute 540, attributes 108
        - from 900 to 900 in ''
        Tax: 20070605 to 20070608, shown at minute 0, attributes 208
        - dated 1, due 20070608, done 0, priority 2, list 1, display 0
        Tyres: 0 to 0, shown at minute 0, attributes 209
        - dated 0, due 0, done 20070612, priority 0, list 1, display 0
        """
      And the app leaks no memory

    Scenario: A repeat and its exceptions
      When I launch "agenda.exe" with arguments "repeats"
      Then the debug log contains:
        """
        20070604 to 20070625, or 20070604 to 20070625; for ever 0, next only 0
        4 instances, 1 excepted; a fifth would be on 20070702
        the 11th: instance 1, unexcepted 0, exception 1
        Next from the 5th: 1, 20070611
        NextUnexcepted from the 5th: 1, 20070618
        Previous from the 17th: 1, 20070611
        PreviousUnexcepted from the 17th: 1, 20070604
        Next from the 26th: 0, 20070625
        copy same 1; removed 1, leaving 20070604; emptied 1; days 1 to 2, next only 1
        pruned to 1, the 18th 1
        attributes 101a, then 1018
        """
      And the calendar includes:
        | summary | start            | end              | repeat | until      | except     |
        | Standup | 2007-06-11 09:30 | 2007-06-11 09:45 | weekly | 2007-07-09 | 2007-06-18 |
      And the app leaks no memory

    Scenario: The lists of a day and a month, and searches
      When I launch "agenda.exe" with arguments "days"
      Then the debug log contains:
        """
        today: Tax 20070608; Tyres 20070612;
        the 18th: Birthday 20070618; Fair 20070617; Ring Ada 20070618; Standup 20070618;
        untimed, 20070618 to 20070618
        untimed, 20070617 to 20070619
        untimed, 20070618 to 20070618
        minutes 570 to 585
        June: Standup 20070604; Tax 20070608; Tyres 20070612; Fair 20070617; Birthday 20070618; Ring Ada 20070618; Standup 20070618; Standup 20070625;
        after the 4th 20070612, before the 25th 20070619, before the 4th 20060618
        next match: Standup 20070618;
        previous match: Fair 20070617;
        last found on 20070619; 0 too early
        """
      And the app leaks no memory

    Scenario: Filters
      When I launch "agenda.exe" with arguments "filters"
      Then the debug log contains:
        """
        TimedAppts 0: Birthday 20070618; Fair 20070617; Ring Ada 20070618;
        UnTimedAppts 0: Birthday 20070618; Fair 20070617; Standup 20070618;
        Events 0: Birthday 20070618; Ring Ada 20070618; Standup 20070618;
        Annivs 0: Fair 20070617; Ring Ada 20070618; Standup 20070618;
        Rpts 0: Fair 20070617; Ring Ada 20070618;
        NonRpts 0: Birthday 20070618; Standup 20070618;
        AlarmedOnly 1: Standup 20070618;
        RptsNextInstanceOnly 1:
        Todos 0:
        CrossedOut 0: Tax 20070608;
        CrossedOutOnly 1: Tyres 20070612;
        types 0 1 2 3 4; one symbol 1, x; crossed out only 1
        the first entry passes 1 1 1 0 0 0
        """
      And the app leaks no memory

    Scenario: The symbols of a year view
      When I launch "agenda.exe" with arguments "symbols"
      Then the debug log contains:
        """
        day 17 has 2 of 2: cb, more 1
        5 days, the last but one 18
        next June begins with c
        """
      And the calendar includes:
        | summary  | start      |
        | Birthday | 1965-06-18 |
      And these alarms are set:
        | message | time             |
        | Standup | 2007-06-18 09:15 |
      And the app leaks no memory

    Scenario: Lite entries and the date iterator
      When I launch "agenda.exe" with arguments "index"
      Then the debug log contains:
        """
        6 entries in 6 streams, at 1
        entry 1 of type 0: 20070604 to 20070604, 0 days, valid 20070604 to 20070625
        - priority 0
        entry 5 of type 1: 20070605 to 20070608, 3 days, valid 20070605 to 20070608
        - null 0, dated 1, list 1, priority 2 and 2, done 0, alarm from due 1 or start 0
        20070618: entry 2
        20070618: entry 4
        20070618: entry 1
        20070619: entry 2
        20070625: entry 1
        20070617: entry 2
        20070604: entry 1
        """
      And the app leaks no memory

    Scenario: Tidying by date and by to-do list
      When I launch "agenda.exe" with arguments "tidy"
      Then the debug log contains:
        """
        anything on the 1st: 0
        state 1
        state 2
        completed -3
        state 1
        progress 0
        state 2
        completed 0
        """
      And the calendar entries are:
        | summary  | except                 |
        | Standup  | 2007-06-11, 2007-06-18 |
        | Fair     |                        |
        | Birthday | 2007-06-18             |
        | Tax      |                        |
      And the app leaks no memory

    Scenario: A deleted entry is remembered while another machine has a copy
      When I launch "agenda.exe" with arguments "sync"
      Then the debug log contains:
        """
        2: type 2 2, deleted 1 1, changed 20070612
        4: type 0 0, deleted 1 1, changed 20070612
        6: type 1 1, deleted 0 0, changed 20070612
        1 changed since 20070612, the first 2
        0 changed since 20070613, the first 0
        forgotten 0, unknown -1
        synchronised 20070610 and 20070611
        """
      And there is 1 calendar entry
      And the app leaks no memory

    Scenario: Saving to a store, tidying into one, and merging what is missing
      When I launch "agenda.exe" with arguments "archive"
      Then the debug log contains "merged to 3 entries in 1 list"
      And the debug log contains "merged to 5 entries in 1 list"
      And the debug log contains:
        """
        merged to 6 entries in 1 list
        room on the drive 1
        """
      And the calendar includes:
        | summary | start      | end        | priority | completed  |
        | Fair    | 2007-06-17 | 2007-06-20 |          |            |
        | Tax     | 2007-06-05 | 2007-06-08 | 2        |            |
        | Tyres   |            |            |          | 2007-06-12 |
      And the app leaks no memory

    Scenario: vCalendar
      When I launch "agenda.exe" with arguments "vcalendar"
      Then the debug log contains:
        """
        imported 1
        failures 0
        """
      And there are 7 calendar entries
      And the calendar includes:
        | summary | start            | end              | repeat | except     | alarm             |
        | Renamed | 2007-06-04 09:30 | 2007-06-04 09:45 | weekly | 2007-06-11 | 15 minutes before |
        | Fair    | 2007-06-17       | 2007-06-20       |        |            |                   |
        | Fair    | 2007-06-17       | 2007-06-20       |        |            |                   |
      And the app leaks no memory

  Rule: An app must queue the alarms that it sets, and orphan them if they are to outlive it

    Scenario: Queued and orphaned
      When I launch "agenda.exe" with arguments "queue"
      Then the debug log contains "connected 0, title Untitled, cancelled -3"
      And the app leaks no memory
      And these alarms are set:
        | message  | time             |
        | Dentist  | 2007-06-12 10:45 |
        | Untitled | 2007-06-12 11:45 |
        | Lunch    | 2007-06-12 12:45 |
      When 45 minutes pass
      Then the alarm "Dentist" is ringing

    Scenario: Queued and not orphaned
      When I launch "agenda.exe" with arguments "forget"
      Then the debug log contains "pending 1"
      And the app exits with reason 0
      And no alarm is set

    Scenario: Never queued, until a step changes the entry as the phone's own calendar would
      When I launch "agenda.exe" with arguments "unqueued"
      Then the app exits with reason 0
      And no alarm is set
      When the calendar entry "Dentist" is changed to:
        | location |
        | High St  |
      Then these alarms are set:
        | message | time             |
        | Dentist | 2007-06-12 10:45 |

    Scenario: Clock alarms and a session's own, through RAlarmServer
      When I launch "agenda.exe" with arguments "clock"
      And 5 minutes pass
      Then the debug log contains:
        """
        version 500101, notification cancelled -3
        changed 0; states 0 1 2
        Wake at 800 for 800, type 1
        no alarm: -1
        sound 2 until 1030, then 1; a late play -6, so still 60 seconds
        Cancelled at 1002 for 1100, type 2
        cancelled -3
        Orphan at 1045 for 1100, type 3
        1 orphan of type 3, with an owner 1
        went off 0
        """
      And the alarm "Awaited" is ringing
      And these alarms are set:
        | message | time             |
        | Orphan  | 2007-06-12 10:45 |
        | Wake    | 2007-06-13 08:00 |
      And the app leaks no memory
