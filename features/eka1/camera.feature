Feature: The cameras of Symbian 6 and 7, as examples/eka1/camera and examples/eka1/ecam use them

  Rule: The camera server

    Background:
      Given a "Nokia 7650" phone
      And I install "examples/eka1/camera/camera.sis"
      And the camera sees "features/camera/fixtures/house.png"

    Scenario: It has two qualities, and takes longer by night
      When I launch "camera.exe" with arguments "qualities"
      Then the camera is on
      And the app exits with reason 0
      And the debug log contains:
        """
        default took 32 ticks
        default 640x480 mode 8 corner ffcc88
        low took 4 ticks
        low 160x120 mode 10 corner ffcc88
        night took 64 ticks
        night 640x480 mode 8 corner ffcc88
        """
      And these photos have been taken:
        | size    | format     | exposure |
        | 640x480 | 16M bitmap | auto     |
        | 640x480 | 16M bitmap | night    |
      And the camera is off
      And the app leaks no memory

    Scenario: It serves one client, and only while it is on
      When I launch "camera.exe" with arguments "mistakes"
      Then the app exits with reason 0
      And the debug log contains:
        """
        version 0.0
        a second client gets -14
        before it is on -18
        no such quality -6, no such lighting -6
        turning off 0
        after it is off -18
        once the first has gone 0
        """
      And 0 photos have been taken

    Scenario: It switches itself off after three idle minutes
      When I launch "camera.exe" with arguments "pauses"
      And 350 seconds pass
      Then the camera is on
      When 20 seconds pass
      Then the camera is off
      When 1 minute passes
      Then the debug log contains:
        """
        after 1 minutes 0
        after 2 minutes 0
        after 4 minutes -18
        turning on 0
        then 0
        """

    Scenario: Another app takes the camera away
      When I launch "camera.exe" with arguments "pauses"
      And the camera is on
      And another app is using the camera
      And 8 minutes pass
      Then the debug log contains:
        """
        after 4 minutes -18
        turning on -14
        then -18
        """

    Scenario Outline: Connecting fails when <situation>
      Given <situation>
      When I launch "camera.exe" with arguments "qualities"
      Then the app exits with reason <code>

      Examples:
        | situation                       | code |
        | another app is using the camera | -14  |
        | the phone has no camera         | -44  |

  Rule: CCamera

    Scenario: A viewfinder, a video frame, and a photo that is turned and scaled
      Given a "Nokia 6600" phone
      And I install "examples/eka1/ecam/ecam.sis"
      And the camera sees "features/camera/fixtures/house.png"
      When I launch "ecam.exe"
      Then the app exits with reason 0
      And the debug log contains:
        """
        1 camera with 3 sizes in formats 1ff
        viewfinder 176x132 mode 7 corner ffcf8c
        frame 1 after 66667 microseconds
        video 128x96 mode 10 corner ffcc88
        """
      And this photo has been taken:
        | size    | format |
        | 160x120 | JPEG   |
      And the album image "Turned.png" matches "turned-photo"
      And the app leaks no memory
