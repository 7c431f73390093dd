Feature: hello-console, a console program

  Scenario: It prints four lines, waits for a key and exits
    Given I install the corpus program "hello-console"
    When I launch "EKA2L1HW.exe"
    Then the console shows "Hello, world!"
    And the console shows "Console location: 0x"
    And the console shows "Heap alloc location: 0x"
    And the console shows "CRS location: 0x"
    And I see "[press any key]"
    When 1 minute passes
    Then the app is running
    When I press "Select"
    Then the app exits with reason 0
    And the app leaks no memory
