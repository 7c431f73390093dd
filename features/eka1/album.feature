Feature: The photo album's engine, as examples/eka1/album uses it

  Background:
    Given a "Nokia 7650" phone
    And I install "examples/eka1/album/album.sis"
    And the file "C:/house.png" is a copy of "features/camera/fixtures/house.png"
    And the file "C:/notes.txt" contains:
      """
      No picture
      """
    And the picture "features/camera/fixtures/house.png" is in the photo album as "Trips/Oslo.jpg"
    And the picture "features/camera/fixtures/house.png" is in the photo album as "Inbox/logo.ota"

  Scenario: Its settings outlast a restart, until they are restored
    When I launch "album.exe" with arguments "settings"
    Then the debug log contains:
      """
      at first: C:\Nokia\Images\, format 0
      restored: C:\Nokia\Images\, format 0
      root C:\Nokia\Images\
      folder C:\Nokia\Images\Cities\
      thumbnails C:\Nokia\Images\_PAlbTN\
      pictures C:\Nokia\Images\Pictures\ C:\Nokia\Images\Pictures\
      named Pictures Pictures
      card E:\ E:\
      outside -6, relative -6
      changed: C:\Nokia\Images\Cities\, format 1
      """
    And there is a folder "C:/Nokia/Images/Pictures"
    And the app leaks no memory
    When I restart the phone
    And I launch "album.exe" with arguments "settings"
    Then the debug log contains:
      """
      at first: C:\Nokia\Images\Cities\, format 1
      restored: C:\Nokia\Images\, format 0
      """

  Scenario: A publisher tells those who subscribe
    When I launch "album.exe" with arguments "subscribers"
    Then the debug log contains:
      """
      subscriber 1 hears 10
      subscriber 2 hears 10
      subscriber 2 hears 20
      nobody is left
      """
    And the app leaks no memory

  Scenario: Image data names an image, and renames and deletes it
    When I launch "album.exe" with arguments "data"
    Then the debug log contains:
      """
      a copy is equal 1
      \name.jpg [] name.jpg
      c:\test\folder\name.jpg [folder] name.jpg
      C:\Nokia\Images\Fjord.jpg [] Fjord.jpg
      another is equal 0
      C:\Nokia\Images\Trips\Oslo.jpg 0
      C:\Nokia\Images\Trips\_PAlbTN\Oslo.jpg 0
      C:\Nokia\Images\Pictures\Oslo.jpg 0
      image 1, thumbnail 0, picture 0, newer 1, modifiable 1
      renamed to [] Fjord.jpg
      renaming onto another leaves with -11
      deleting twice leaves with -1
      """
    And the photo album is:
      | name      | format | size    |
      | Fjord.jpg | JPEG   | 320x240 |
    And the app leaks no memory

  Scenario: Files are copied and moved into it, under names that are free
    When I launch "album.exe" with arguments "saving"
    Then the debug log contains:
      """
      the second copy is [] house(01).png
      its thumbnail is 44x36 mode 10 corner ffffff
      the replacement is [] house.png
      free [] house(02).png
      free [Trips] Oslo(01).jpg
      free [Pictures] logo(02).ota
      text leaves with -5
      a missing file leaves with -1
      converting leaves with -5
      """
    And the photo album is:
      | name                  | format | size    | thumbnail |
      | house.png             | PNG    | 320x240 | yes       |
      | house(01).png         | PNG    | 320x240 | yes       |
      | house(02).png         | PNG    | 320x240 | no        |
      | Oslo.jpg              | JPEG   | 320x240 | yes       |
      | C/house.png           | PNG    | 320x240 | no        |
      | D/house.png           | PNG    | 320x240 | yes       |
      | Pictures/logo.ota     | OTA    | 38x28   | no        |
      | Pictures/logo(01).ota | OTA    | 38x28   | no        |
    And there is no file "C:/house.png"
    And there is a file "C:/notes.txt"
    And the app leaks no memory

  Scenario: Nothing is half saved on a full drive
    Given the drive "C:" is full
    When I launch "album.exe" with arguments "saving"
    Then the debug log contains "the command leaves with -26"
    And the photo album has 2 images
    And the app leaks no memory

  Scenario: Thumbnails follow their images
    Given the picture "features/camera/fixtures/house.png" is in the photo album as "Spare.png"
    When I launch "album.exe" with arguments "tidying"
    Then the debug log contains:
      """
      newer than its thumbnail 0
      thumbnail 40x30 mode 10 corner ffcc88
      of a missing image 0
      created 1
      left behind 0
      renaming the pictures leaves with -6
      taking their name leaves with -11
      """
    And the photo album is:
      | name              | thumbnail |
      | Norway/Bergen.jpg | yes       |
    And there is no folder "C:/Nokia/Images/Inbox"
    And the app leaks no memory

  Scenario: Emptying it spares other files
    Given the file "C:/Nokia/Images/Trips/route.txt" contains:
      """
      North
      """
    When I launch "album.exe" with arguments "emptying"
    Then the photo album is empty
    And there is a file "C:/Nokia/Images/Trips/route.txt"

  Scenario: The image factory makes bitmaps and thumbnails
    When I launch "album.exe" with arguments "factory"
    Then the debug log contains:
      """
      got 320x240 mode 8 corner ffcc88
      failed with -5
      got 320x240 mode 10 corner ffcc88
      got 40x30 mode 10 corner ffcc88
      stored 1
      once deleted -1
      cropped 10x20 mode 10 corner ffffff
      loaded 40x48 mode 10 corner ffffff
      480x640 becomes 30x40
      300x20 becomes 44x30
      20x300 becomes 30x48
      100x100 becomes 44x44
      """
    And the photo album includes:
      | name           | thumbnail |
      | Trips/Oslo.jpg | yes       |
    And the app leaks no memory

  Scenario: The recognizer tells images from pictures and from other files
    When I launch "album.exe" with arguments "recognizer"
    Then the debug log contains:
      """
      format 0 [image/png] method 2, image 1, picture 0
      format 7 [image/vnd.nokia.ota-bitmap] method 1, image 0, picture 1
      format 10 [] method 0, image 0, picture 0
      format 11 [] method 0, image 0, picture 0
      10 bytes of notes, and a logo of 38x28x1
      """
    And the app leaks no memory

  Scenario: An album bitmap gives parts of an image at any size and rotation
    When I launch "album.exe" with arguments "bitmap"
    Then the debug log contains:
      """
      C:\house.png is 320x240, mode 8, animated 0, busy 0
      whole 60x45 mode 8 corner ffcc88
      ratio -4, 80x60
      turned 60x45 mode 8 corner 44aa44
      mask 60x45 mode 1 corner ffffff
      ratio -2, 120x160
      rotation 2, ratio 0
      more frames 0
      in fewer colours 60x45 mode 8 corner 44aa44
      scaled 45x45 mode 8 corner ffffff
      load at 80x60
      fits as 44x33
      """
    And the app leaks no memory
