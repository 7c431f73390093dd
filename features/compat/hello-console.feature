Feature: hello-console, a console program

  Scenario: It prints, waits for a key and exits
    Given I install the corpus program "hello-console"
    When I launch "EKA2L1HW.exe"
    Then the app is running
    When I press "Select"
    Then the app exits with reason 0
