Feature: ITried, the SDK's template application, built with Nokia's tools

  Background:
    Given I install the corpus program "itried"
    When I launch "ITried"

  Scenario: It starts with its title, softkeys and menu
    Then the title is "ITried"
    And the softkeys are "Options" and "Exit"
    When I press the "Options" softkey
    Then the menu items are:
      | Message           |
      | Message from file |
      | Help              |
      | About             |
      | Exit              |

  Scenario: A note shows text from its resources, and goes by itself
    When I choose "Message" from the menu
    Then the note says "Hello World!"
    When 4 seconds pass
    Then I do not see "Hello World!"

  Scenario: A note shows the text that it wrote to a file
    Then there is a file "C:/private/ed3e09d5/ITried.txt"
    When I choose "Message from file" from the menu
    Then the note says "Hello World!"

  Scenario: About shows a dialog until it is answered
    When I choose "About" from the menu
    And 10 seconds pass
    Then I see "ITried Version 1.0.0"
    When I press the "OK" softkey
    Then I do not see "Version"

  Scenario: Exit ends it with nothing left behind
    When I choose "Exit" from the menu
    Then the app exits with reason 0
    And the app leaks no memory

  Scenario: With the file gone, the leave becomes an error note and the app lives on
    When I delete the file "C:/private/ed3e09d5/ITried.txt"
    And I choose "Message from file" from the menu
    Then the note says "ITried: Not found (-1)"
    When I choose "Message" from the menu
    Then the note says "Hello World!"

  Scenario: Random input does it no harm
    When I make 500 random inputs
    Then the app leaks no memory
