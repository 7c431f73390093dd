Feature: Morse Texter, an Avkon application for Series 60 1st Edition

  Background:
    Given a "Nokia 7650" phone
    And I install the corpus program "morsetexter"
    When I launch "Morse Texter"

  Scenario: It opens with its own icon and its instructions
    Then the title is "Morse Texter"
    And the softkeys are "Options" and "Exit"
    And I see "Press left arrow (or 1/4/7/*) for a dot"
    # The frame of its icon, the navigation band that shows through the icon, and the page.
    And the colour at 12, 10 is "#000000"
    And the colour at 16, 36 is "#001188"
    And the colour at 170, 180 is "#ffffff"

  Scenario: A message is keyed in and handed to the message editor
    When I press "Left" 4 times
    Then I see "...."
    When I press "Select"
    And I press "1" 2 times
    And I press "2" 2 times
    And I press "Right" 2 times
    And I press "Select"
    And I press "Left"
    And I press "Select"
    Then I see "hi me"
    When I choose "Send as SMS" from the menu
    And I type "+442079460001"
    And I press the "Send" softkey
    Then an SMS is sent to "+442079460001" saying "hi me"

  Scenario: Clearing asks first
    When I press "Right" 3 times
    And I press "Select"
    And I press "Right" 3 times
    And I press "Select"
    And I choose "Clear all" from the menu
    And I press the "No" softkey
    Then I see "oo"
    When I choose "Clear all" from the menu
    And I press the "Yes" softkey
    Then I do not see "oo"

  Scenario: The red key leaves it running
    When I press "End"
    Then "Morse Texter" is in the background
    And the app is running

  Scenario: It asks before it exits
    When I press the "Exit" softkey
    Then I see "Exit Morse Texter?"
    When I press the "Yes" softkey
    Then the app exits with reason 0
