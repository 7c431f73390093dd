Feature: AWT's components, menus and drawing on the Nokia 9210

  Background:
    Given a "Nokia 9210" phone
    And I install "examples/java-gallery/gallery.jar"
    And I launch "gallery"

  Scenario: Controls are found by their labels
    Then the title is "AWT gallery: Controls"
    When I select "Name"
    And I type "Voyager"
    And I press "Enter"
    Then I see "Action: Voyager"
    And the field "Password" is "*****"
    When I select "Saturn"
    Then the field "Planet" is "Saturn"
    And I see "Selected: Saturn"
    When I highlight "Distance"
    And I press "PageDown"
    And I press "Right"
    Then the field "Distance" is "41"
    When I select "Rings"
    And I select "Gas"
    Then the field "Rings" is "on"
    And the field "Rock" is "off"
    When I select "Launch"
    Then I see "Action: Launch"
    And the screen matches "awt-controls"
    And the control tree matches "awt-controls"

  Scenario: The virtual cursor works the same controls
    When I tap at 300, 101
    Then the screen matches "awt-choice"
    When I tap at 200, 125
    Then the field "Planet" is "Earth"
    When I drag from 254, 127 to 420, 127
    Then I see "Value: 100"
    When I tap at 590, 25
    Then the title is "AWT gallery: Texts"

  Scenario: Lists and a text area
    When I press the "Next page" command button
    And I select "Pluto"
    Then I see "Action: Pluto"
    And I do not see "Mercury"
    When I select "Io"
    And I select "Ganymede"
    Then I see "Selected: Ganymede"
    When I select "Notes"
    And I press "Shift+Right" 4 times
    And I press "Ctrl+X"
    And I type "Every"
    And I press "PageDown"
    And I press "Ctrl+V"
    Then the field "Notes" is "Every planet goes round the Sun in an ellipse, with the Sun at one focus. Each"
    And the screen matches "awt-texts"

  Scenario: Layouts, shapes and images
    When I choose "View > Layouts" from the menu
    Then the screen matches "awt-layouts"
    When I choose "Shapes" from the menu
    Then I see "Monospaced 0123456789"
    And the screen matches "awt-shapes"
    When I press "Ctrl+5"
    Then I see "Saturn"
    And the screen matches "awt-images"

  Scenario: A scroll pane follows the focus, and light components get the pointer
    When I choose "Scrolling" from the menu
    Then I do not see "Visit Pluto"
    When I point at 15, 31
    Then I see "Over Mercury"
    When I tap at 15, 31
    Then the colour at 15, 31 is "#00ff00"
    When I select "Visit Pluto"
    Then I see "Action: Visit Pluto"
    And I do not see "Mercury"
    And the screen matches "awt-scrolling"

  Scenario: Menus
    When I choose "Options > Grid" from the menu
    Then I see "Selected: Grid"
    When I press "Menu"
    Then the command buttons are "Select", "", "" and "Cancel"
    And the screen matches "awt-menu"
    When I press "Right"
    And I select "Options"
    Then the menu items are:
      | Sound |
      | Grid  |
    And the screen matches "awt-submenu"
    When I choose "Message" from the menu
    Then the note says "Nothing to report"
    And the command buttons are "Next page", "Previous page", "" and "Close"
    When 2 seconds pass
    Then I do not see "Nothing to report"

  Scenario: A modal dialog takes all input until it is closed
    When I choose "Question" from the menu
    Then the title is "Question"
    When I tap at 366, 153
    And I press "Ctrl+2"
    Then the screen matches "awt-dialog"
    When I select "No"
    Then I see "Answer: No"
    When I choose "Question" from the menu
    And I press "Escape"
    Then I see "Answer: none"
    And the title is "AWT gallery: Controls"

  Scenario: The file dialog browses the drives
    Given the file "C:/Documents/Moons/io.txt" contains:
      """
      Volcanic
      """
    When I choose "Open file" from the menu
    And I select "Moons/"
    And I highlight "io.txt"
    Then the screen matches "awt-file-dialog"
    When I select "OK"
    Then I see "File: C:\Documents\Moons\io.txt"

  Scenario: Random input breaks nothing, and it closes when it is asked to
    When I make 150 random inputs
    And I launch "gallery"
    And I close the app
    Then the app exits with reason 0
