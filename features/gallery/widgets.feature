Feature: Every widget, on three screens
  The fonts and the skin are epocuke's own, so these goldens cannot be compared with a phone's screenshots.
  A dialog that sits where another does is cropped, to keep the goldens small.

  Scenario Outline: The gallery on the <device>
    Given a "<device>" phone
    And the file "C:/Data/orbit.txt" contains:
      """
      An ellipse
      """
    And I install "examples/gallery/gallery.sis"
    And I launch "Gallery"

    # The menu and the navigation pane
    When I press the "Options" softkey
    Then the screen matches "gallery-menu"
    When I select "Queries"
    Then the screen matches "gallery-submenu"
    When I press the "Cancel" softkey
    And I press the "Cancel" softkey
    And I choose "Navigation > Tabs" from the menu
    Then the "Gas" tab is active
    And the screen matches "gallery-tabs"
    When I choose "Navigation > Label" from the menu
    And I highlight "Sedna"
    Then the screen matches "gallery-scrolled"

    # Lists
    When I choose "Lists > Number" from the menu
    Then the screen matches "gallery-list-number"
    When I choose "Lists > Heading" from the menu
    Then the screen matches "gallery-list-heading"
    When I choose "Lists > Graphic" from the menu
    Then the screen matches "gallery-list-graphic"
    When I choose "Lists > Graphic heading" from the menu
    Then the screen matches "gallery-list-graphic-heading"
    When I choose "Lists > Number heading" from the menu
    Then the screen matches "gallery-list-number-heading"
    When I choose "Lists > Large" from the menu
    Then the screen matches "gallery-list-large"
    When I choose "Lists > Double" from the menu
    Then the screen matches "gallery-list-double"
    When I choose "Lists > Double number" from the menu
    Then the screen matches "gallery-list-double-number"
    When I choose "Lists > Double time" from the menu
    Then the screen matches "gallery-list-double-time"
    When I choose "Lists > Double graphic" from the menu
    Then the screen matches "gallery-list-double-graphic"
    When I choose "Lists > Double large" from the menu
    Then the screen matches "gallery-list-double-large"
    When I choose "Lists > Marks" from the menu
    Then the screen matches "gallery-list-marks"
    When I choose "Lists > Empty" from the menu
    Then the screen matches "gallery-list-empty"
    When I choose "Lists > Find" from the menu
    And I type "M"
    Then the list has 3 items
    And the screen matches "gallery-list-find"

    # Pages
    When I choose "Pages > Controls" from the menu
    Then the screen matches "gallery-controls"
    When I choose "Pages > Editor" from the menu
    Then the screen matches "gallery-editor"
    When I choose "Pages > Grid" from the menu
    Then the screen matches "gallery-grid"
    When I choose "Pages > Form" from the menu
    Then the field "Date" is "05/09/1977"
    And the screen matches "gallery-form"
    When I choose "Edit" from the menu
    And I highlight "Thrust"
    Then the screen matches "gallery-form-editing"
    When I press the "Back" softkey
    And I press the "Back" softkey
    And I choose "Pages > Settings" from the menu
    Then the field "Thrust" is "70%"
    And the screen matches "gallery-settings"
    When I select "Name"
    Then the screen matches "gallery-setting-name"
    When I press the "Cancel" softkey
    And I select "Target"
    Then the screen matches "gallery-setting-target"
    When I press the "Cancel" softkey
    And I select "Thrust"
    Then the screen matches "gallery-setting-thrust"
    When I press the "Cancel" softkey
    And I select "Volume"
    Then the screen matches "gallery-setting-volume"
    When I press the "Cancel" softkey
    And I select "Date"
    Then the screen matches "gallery-setting-date"
    When I press the "Cancel" softkey
    And I choose "Pages > Link settings" from the menu
    Then the field "Station" is "192.0.2.77"
    When I select "Station"
    Then the screen matches "gallery-setting-address"
    When I press the "Cancel" softkey
    And I select "Time zone"
    Then the screen matches "gallery-setting-offset"
    When I press the "Cancel" softkey
    And I choose "Lists > Single" from the menu

    # Queries
    When I choose "Queries > Confirmation" from the menu
    Then the screen matches "gallery-query-confirmation"
    When I press the "No" softkey
    And I choose "Queries > Text" from the menu
    Then the screen matches "gallery-query-text"
    When I press the "Cancel" softkey
    And I choose "Queries > Number" from the menu
    Then the area "query" matches "gallery-query-number"
    When I press the "Cancel" softkey
    And I choose "Queries > Decimal" from the menu
    Then the area "query" matches "gallery-query-decimal"
    When I press the "Cancel" softkey
    And I choose "Queries > PIN" from the menu
    And I type "1234"
    Then the area "query" matches "gallery-query-pin"
    When I press the "Cancel" softkey
    And I choose "Queries > Time" from the menu
    Then the area "query" matches "gallery-query-time"
    When I press the "Cancel" softkey
    And I choose "Queries > Date" from the menu
    Then the area "query" matches "gallery-query-date"
    When I press the "Cancel" softkey
    And I choose "Queries > Duration" from the menu
    Then the area "query" matches "gallery-query-duration"
    When I press the "Cancel" softkey
    And I choose "Queries > Two lines" from the menu
    Then the screen matches "gallery-query-two-lines"
    When I press the "Cancel" softkey
    And I choose "Queries > List" from the menu
    Then the screen matches "gallery-query-list"
    When I press the "Cancel" softkey
    And I choose "Queries > Multiselection" from the menu
    And I select "Venus"
    Then the area "query" matches "gallery-query-multiselection"
    When I press the "Cancel" softkey
    And I choose "Queries > Message" from the menu
    Then the screen matches "gallery-query-message"
    When I press the "OK" softkey

    # Notes
    When I choose "Notes > Confirmation" from the menu
    Then the area "note" matches "gallery-note-confirmation"
    When 5 seconds pass
    And I choose "Notes > Information" from the menu
    Then the screen matches "gallery-note-information"
    When 5 seconds pass
    And I choose "Notes > Warning" from the menu
    Then the area "note" matches "gallery-note-warning"
    When 5 seconds pass
    And I choose "Notes > Error" from the menu
    Then the area "note" matches "gallery-note-error"
    When 5 seconds pass
    And I choose "Notes > Global" from the menu
    Then the area "note" matches "gallery-note-global"
    When 5 seconds pass
    And I choose "Notes > Wait" from the menu
    Then the area "note" matches "gallery-note-wait"
    When I press the "Cancel" softkey
    And I choose "Notes > Progress" from the menu
    Then the screen matches "gallery-note-progress"
    When I press the "Cancel" softkey

    # Pop-ups
    When I choose "Pop-ups > List" from the menu
    Then the screen matches "gallery-popup-list"
    When I press the "Cancel" softkey
    And I choose "Pop-ups > File" from the menu
    Then the screen matches "gallery-file-memory"
    When I press "Select"
    Then the screen matches "gallery-file"
    When I select "orbit.txt"
    Then I see "orbit.txt"
    When 5 seconds pass
    And I choose "Navigation > Volume" from the menu
    And I choose "Pop-ups > File name" from the menu
    Then the screen matches "gallery-file-name"
    When I press the "Cancel" softkey

    Then the app leaks no memory

    Examples:
      | device     |
      | Nokia N73  |
      | Nokia E61  |
      | Nokia 5800 |

  Scenario: A list follows its scroll bar, and keeps the highlight in view
    Given a "Nokia 5800" phone
    And I install "examples/gallery/gallery.sis"
    And I launch "Gallery"
    When I drag from 353, 150 to 353, 560
    Then "67P/Churyumov-Gerasimenko, a comet" is highlighted

  Scenario Outline: The gallery in <language> on the <device>
    Given a "<device>" phone
    And the phone language is "<language>"
    And I install "examples/gallery/gallery.sis"
    When I launch "<caption>"
    And I choose "Lists > Double large" from the menu
    Then "<planet>" is highlighted
    And the screen matches "gallery-<golden>"

    Examples:
      | device     | language | caption | planet   | golden  |
      | Nokia N73  | Greek    | Συλλογή | Ερμής    | greek   |
      | Nokia E61  | Russian  | Галерея | Меркурий | russian |
      | Nokia 5800 | Greek    | Συλλογή | Ερμής    | greek   |
      | Nokia 5800 | Russian  | Галерея | Меркурий | russian |
