Feature: The snap example takes photos

  Scenario: A photo of the scenario's picture is drawn
    Given the camera sees "features/camera/fixtures/house.png"
    And I install "examples/snap/snap.sis"
    When I launch "Snap"
    And I choose "Viewfinder" from the menu
    Then the camera is on
    When I choose "Take photo" from the menu
    Then this photo has been taken:
      | camera | size    | format     | zoom | flash |
      | back   | 640x480 | 16M bitmap | 1    | none  |
    And the camera is off
    And the screen matches "snap-photo"
    And the app leaks no memory

  Scenario: The viewfinder shows the test card, and follows the scene and the zoom
    Given I install "examples/snap/snap.sis"
    When I launch "Snap"
    And I choose "Viewfinder" from the menu
    And 1 second passes
    Then the screen matches "snap-test-card"
    Given the camera sees "features/camera/fixtures/house.png"
    Then the colour at 10, 70 is "#88ccff"
    When I choose "Zoom in" from the menu
    Then the colour at 120, 70 is "#cc2222"
    And 0 photos have been taken
    And the app leaks no memory

  Scenario: A camera that is busy, and then free
    Given another app is using the camera
    And I install "examples/snap/snap.sis"
    When I launch "Snap"
    And I choose "Viewfinder" from the menu
    Then the note says "Camera in use"
    When 4 seconds pass
    Given no other app is using the camera
    When I choose "Viewfinder" from the menu
    Then the camera is on
    Given another app is using the camera
    Then the camera is off

  Scenario Outline: A phone without a camera
    Given <phone>
    And I install "examples/snap/snap.sis"
    When I launch "Snap"
    And I choose "Viewfinder" from the menu
    Then the note says "No camera"

    Examples:
      | phone                   |
      | the phone has no camera |
      | a "Nokia E61" phone     |
