Feature: The photo album's dialogs and viewer, as examples/eka1/photos shows them

  Rule: Any phone

    Scenario Outline: A photo goes from the camera into the album of a <phone>
      Given a "<phone>" phone
      And I install "examples/eka1/photos/photos.sis"
      And the camera sees "features/camera/fixtures/house.png"
      When I launch "Photos"
      And I choose "Take photo" from the menu
      Then the debug log contains "160x120 at -4, loaded at -4, fitted 1, actual 0, busy 0"
      And the photo album is:
        | name      | format | size    | thumbnail |
        | Photo.jpg | JPEG   | 640x480 | yes       |
      And the screen matches "album-photo"
      And the app leaks no memory

      Examples:
        | phone      |
        | Nokia 7650 |
        | Nokia 6600 |

    Scenario: With a memory card, the user first chooses where to look
      Given a "Nokia 6600" phone
      And I install "examples/eka1/photos/photos.sis"
      And the file "E:/Images/card.png" is a copy of "features/camera/fixtures/house.png"
      When I launch "Photos"
      And I choose "Open image" from the menu
      And I select "Memory card"
      And I select "Images"
      And I select "card"
      Then the debug log contains "E:\Images\card.png is 320x240"

  Rule: Choosing

    Background:
      Given a "Nokia 7650" phone
      And I install "examples/eka1/photos/photos.sis"
      And I launch "Photos"

    Scenario: Images are listed with their thumbnails, after the folders
      Given the picture "features/camera/fixtures/house.png" is in the photo album
      And the picture "features/eka1/fixtures/squares.gif" is in the photo album
      And the picture "features/camera/fixtures/house.png" is in the photo album as "Trips/Oslo.jpg"
      And the picture "features/camera/fixtures/house.png" is in the photo album as "logo.ota"
      When I choose "Open image" from the menu
      Then the list items are:
        | Trips   |
        | house   |
        | squares |
      And the softkeys are "Open" and "Cancel"
      And the screen matches "album-images"
      When I select "Trips"
      And I press the "Back" softkey
      And I select "Trips"
      And I select "Oslo"
      Then the debug log contains "C:\Nokia\Images\Trips\Oslo.jpg is 320x240, animated 0"
      And the app leaks no memory

    Scenario: Picture messages are in a grid
      Given the picture "features/camera/fixtures/house.png" is in the photo album as "house.ota"
      And the picture "features/eka1/fixtures/squares.gif" is in the photo album as "squares.ota"
      When I choose "Pick logo" from the menu
      Then I see "Which logo?"
      And the screen matches "album-pictures"
      When I select "squares"
      Then the debug log contains "C:\Nokia\Images\Pictures\squares.ota is 28x28"
      And the app leaks no memory

    Scenario Outline: <command> has nothing to offer in an empty album
      When I choose "<command>" from the menu
      Then I see "<text>"
      When I press "Select"
      And I press the "Cancel" softkey
      Then the debug log contains "nothing chosen"
      And the app leaks no memory

      Examples:
        | command      | text        |
        | Open image   | No Photos   |
        | Open picture | No Pictures |

  Rule: Viewing

    Background:
      Given a "Nokia 7650" phone
      And I install "examples/eka1/photos/photos.sis"
      And the picture "features/camera/fixtures/house.png" is in the photo album
      And the picture "features/eka1/fixtures/squares.gif" is in the photo album
      And I launch "Photos"
      And I choose "Open image" from the menu

    Scenario: Zooming and panning
      When I select "house"
      And I choose "Zoom in" from the menu
      Then the debug log contains "176x144 at 1, loaded at 1, fitted 0, actual 1"
      When I press "Right"
      And I press "Up"
      Then the screen matches "album-panned"
      When I press "Left" 2 times
      And I press "Down" 2 times
      Then the colour at 5, 180 is "#44aa44"
      When I press "1"
      Then the colour at 5, 180 is "#88ccff"
      When I press "9"
      Then the colour at 5, 180 is "#44aa44"
      When I choose "Zoom out" from the menu
      And I choose "Zoom out" from the menu
      And I choose "Fit" from the menu
      Then the debug log contains:
        """
        160x120 at -2, loaded at 1, fitted 0, actual 0, busy 0
        80x60 at -4, loaded at 1, fitted 0, actual 0, busy 0
        160x120 at -2, loaded at 1, fitted 1, actual 0, busy 0
        """

    Scenario: Turning and stretching
      When I select "house"
      And I choose "Rotate right" from the menu
      Then the screen matches "album-turned"
      When I choose "Rotate left" from the menu
      And I choose "Stretch" from the menu
      And I choose "Detail" from the menu
      Then the debug log contains:
        """
        shown 170x40 mode 10 corner ffcc88
        detail 50x25 mode 10 corner ffcc88
        """
      And the app leaks no memory

    Scenario: An image is forgotten, which unlocks its file, and loaded again in other colours
      When I select "house"
      And I choose "Forget" from the menu
      Then the debug log contains "0x0 at -2"
      When I choose "Reload" from the menu
      And I choose "Detail" from the menu
      Then the debug log contains "shown 160x120 mode 1 corner ffffff"
      And I delete the file "C:/Nokia/Images/house.png"

    Scenario: An animation plays once, lays its frames over one another, and says when it has ended
      When I select "squares"
      And I choose "Play" from the menu
      Then the colour at 100, 125 is "#ff0000"
      And the colour at 100, 125 is "#00ff00"
      And the colour at 100, 125 is "#0000ff"
      And the colour at 100, 105 is "#00ff00"
      And the colour at 75, 125 is "#ff0000"
      And the debug log contains:
        """
        animation event 1
        animation event 2
        """

    Scenario: A looping animation is paused, goes on, and is cancelled
      When I select "squares"
      And I choose "Loop" from the menu
      And 4.5 seconds pass
      And I choose "Pause" from the menu
      And 1 second passes
      Then the colour at 100, 125 is "#00ff00"
      When I choose "Loop" from the menu
      And I choose "Rewind" from the menu
      Then the colour at 100, 125 is "#ff0000"
      And the debug log contains:
        """
        animation event 1
        animation event 2
        animation event 1
        animation event 3
        """
      And the app leaks no memory
