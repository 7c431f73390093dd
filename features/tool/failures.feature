@tool
Feature: What is wrong fails its step, and says why

  Scenario: Wrong text, a wrong contact field and a wrong log row
    Given a project with the phonebook example
    And the project has "features/wrong.feature":
      """
      Feature: Wrong
        Background:
          Given I install "phonebook.sis"
          And these contacts:
            | first name | last name | mobile |
            | Ada        | Lovelase  | 1815   |
          When I launch "Phonebook"

        Scenario: Text
          Then I see "Ada Lovelace"

        Scenario: Contact
          Then the contacts are:
            | first name | mobile |
            | Ada        | 1816   |

        Scenario: Log
          When I choose "Log a call" from the menu
          Then the event log is:
            | direction | number |
            | incoming  | 1815   |

        Scenario: Menu
          When I choose "Add contacts" from the menu

        Scenario: Budget
          Then the last action took fewer than 10 cycles

        Scenario: Slip
          When I pres "Down"

        Scenario: Set-up that reads as an assertion
          Then the folder "C:/absent" exists

        Scenario: No table
          Given these contacts:
      """
    When I run `epocuke test`
    Then it exits with 1
    And it prints:
      """
      ✗ Then I see "Ada Lovelace"
        Not on screen after 5 s of phone time. The screen shows:
          title "Phonebook" / list ["Ada Lovelase 1815"] / softkeys "Options", "Exit"
        Closest: "Ada Lovelase".
        Screenshot: reports/failures/wrong/text/failure.png
      """
    And the project has the file "reports/failures/wrong/text/failure.png"
    And it prints "✗ Then the contacts are:…1815"
    And it prints "✗ Then the event log is:…outgoing"
    And it prints "The menu has no \"Add contacts\"…Closest: \"Add contact\""
    And it prints "cycles (…on a Nokia N73), and the budget is under 10."
    And it prints "Did you mean:…When I press \"Down\""
    And it prints "This step needs a table under it"
    And it prints "8 scenarios (7 failed, 1 undefined)"
    But it does not print "file://"
    When I run `epocuke replay reports/failures/wrong/log/trace.zip --engine interpreter`
    Then it exits with 0
    And it prints "Replayed exactly"

  Scenario: Panics and endless loops
    Given a project with the mechanisms example
    And the project has "features/guest.feature":
      """
      Feature: Guests
        Background:
          Given I install "mechanisms.sis"
          And the symbols in "mechanisms.exe.map"

        Scenario: Expected
          When I launch "mechanisms.exe" with arguments "overflow"
          Then the app panics with "USER 11"

        Scenario: Unexpected
          When I launch "mechanisms.exe" with arguments "bad-pointer"

        Scenario: Another than expected
          When I launch "mechanisms.exe" with arguments "overflow"
          Then the app panics with "USER 10"

        Scenario: Loop
          Given the app may be busy for 1200 milliseconds
          When I launch "mechanisms.exe" with arguments "loop"
      """
    When I run `epocuke test`
    Then it prints "4 scenarios (3 failed, 1 passed)"
    And it prints:
      """
      ✗ When I launch "mechanisms.exe" with arguments "bad-pointer"
        mechanisms.exe panicked with KERN-EXEC 3…
          at BadPointerL(…
      ✗ Then the app panics with "USER 10"
        mechanisms.exe panicked with USER 11…
      ✗ When I launch "mechanisms.exe" with arguments "loop"
        The app seems to loop for ever: it has not waited once in 1.2 s of phone time.
        mechanisms.exe is busy
          at LoopL(
      """

  Scenario: A leak, and a panic when memory runs out
    Given a project with the faulty example
    And the project has "features/faults.feature":
      """
      Feature: Faults
        Background:
          Given I install "faulty.sis"
          And the symbols in "faulty.exe.map"
          When I launch "Faulty"

        Scenario: Leak
          When I choose "Greet" from the menu
          Then the app leaks no memory

        @out-of-memory
        Scenario: Panic
          When I choose "Shout" from the menu
          Then I see "HELLO THERE"
          And the app leaks no memory

        @profile
        Scenario: Profile
          When I choose "Shout" from the menu
      """
    When I run `epocuke test`
    Then it prints "3 scenarios (2 failed, 1 passed)"
    And it prints:
      """
      The app ended without freeing:
        1 heap cell (…
          at CFaultyAppUi::GreetL()…
      ✗ The app mishandles the failure of 1 of its …
        faulty.exe panicked with KERN-EXEC 3…
          at CFaultyAppUi::ShoutL()
      """
    And "reports/profiles/faults/profile/cycles.speedscope.json" holds:
      """
      "name":"CFaultyAppUi::ShoutL()"
      """
    And it prints "busy cycles:…% C"
