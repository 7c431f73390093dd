Feature: The ABI and the kernel interface of Symbian 6 and 7, as examples/eka1/mechanisms meets them

  Background:
    Given a "Nokia 7650" phone
    And I install "examples/eka1/mechanisms/mechanisms.sis"

  Scenario: A leave goes back to the innermost TRAP, and through the active scheduler
    When I launch "mechanisms.exe" with arguments "leaves"
    Then the app exits with reason 0
    And the debug log contains:
      """
      released inner
      inner trap -1
      released outer
      outer trap -2
      waiting, active 1
      running, active 0
      released the task
      RunError -5
      destroyed with flags 3
      no leave 0
      """
    And the app leaks no memory

  Scenario: A leave with no TRAP is a panic
    When I launch "mechanisms.exe" with arguments "untrapped"
    Then the app panics with "KERN-EXEC 5"

  Scenario: 64-bit integers, doubles, small classes and argument lists
    When I launch "mechanisms.exe" with arguments "numbers"
    Then the app exits with reason 0
    And the debug log contains:
      """
      product -21000000000, remainder -2
      nine starts with 40220000, root 1.50
      two is 2
      """

  Scenario: A server reads and writes its client's descriptors by their addresses
    When I launch "mechanisms.exe" with arguments "server"
    Then the app exits with reason 0
    And the debug log contains:
      """
      a later version gets -5
      HELLO from 6 characters
      a constant target gets -38
      sub-session 42
      disconnected
      """
    And the app leaks no memory

  Scenario: An exception raised in a waiting thread runs its handler, and the thread waits on
    When I launch "mechanisms.exe" with arguments "exceptions"
    Then the app exits with reason 0
    And the debug log contains:
      """
      handled 22
      still waiting
      woken with 7
      """
