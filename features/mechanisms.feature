Feature: Leaves, exceptions, threads and DLLs, as compiled code in examples/mechanisms meets them

  Background:
    Given I install "examples/mechanisms/mechanisms.sis"

  Scenario Outline: <what>
    When I launch "mechanisms.exe" with arguments "<argument>"
    Then the console shows "<trail> done"
    And the console does not show "unreachable"
    And the app exits with reason 0
    And the app leaks no memory

    Examples:
      | what | argument | trail |
      | A leave empties the cleanup stack, then destroys locals | leave | cleanup ~inner ~outer trapped=-1 |
      | A leave passes through a system library | host-leave | cleanup ~inner ~sorter trapped=-1 |
      | Each TRAP cleans up its own level | nested | cleanup ~inner ~outer trapped=-1 kept-till-last trapped=-2 |
      | A catch matches by base class, by pointer and by anything | throw | ~thrower base=7 derived=8 pointer=9 anything |
      | A second thread gives its result | thread | worker=42 |
      | A DLL has data, constructors, classes and leaves | library | linked=401 looked-up=402 own-greeting base-farewell ~library trapped=-5 |

  Scenario: A leave from RunL reaches RunError, when the timer is due and not before
    When I launch "mechanisms.exe" with arguments "timer"
    And 59 seconds pass
    Then the console does not show "RunError"
    When 2 seconds pass
    Then the console shows "waiting cleanup ~inner ~outer RunError=-1 done"

  Scenario: A leave that the program does not handle becomes its exit reason
    When I launch "mechanisms.exe" with arguments "unhandled"
    Then the debug log contains "leaving with -39"
    And the app exits with reason -39

  Scenario Outline: <what>
    When I launch "mechanisms.exe" with arguments "<argument>"
    Then the app panics with "<panic>"

    Examples:
      | what | argument | panic |
      | A null pointer | bad-pointer | KERN-EXEC 3 |
      | A descriptor that overflows | overflow | USER 11 |
