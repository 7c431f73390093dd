Feature: Paired Bluetooth devices, in examples/paired

  Background:
    Given I install "examples/paired/paired.sis"

  Rule: With devices in the registry

    Background:
      Given these Bluetooth devices:
        | name      | address           | paired | friendly name | in range |
        | Café till | 00:11:22:33:44:55 | yes    |               | no       |
        | HS-26W    | 00:11:22:33:44:66 | yes    | My headset    | yes      |
        | Stranger  | 00:11:22:33:44:77 | no     |               | yes      |

    Scenario: They are listed through CBTRegistryResponse, in range or not
      When I launch "paired.exe"
      Then the console shows "2 fetched, code 0"
      And the console shows "Café till"
      And the console shows "00:11:22:33:44:55"
      And the console shows "My headset"
      And the app exits with reason 0
      And the app leaks no memory

    Scenario: Fetching is cancelled
      When I launch "paired.exe" with arguments "cancel"
      Then the console shows "0 fetched, code -3"
      And the paired devices are:
        | name      |
        | Café till |
        | HS-26W    |

    Scenario: The app unpairs them
      When I launch "paired.exe" with arguments "unpair"
      Then the app exits with reason 0
      And the paired devices are:
        | name |

  Rule: With none

    Scenario: The view is empty
      When I launch "paired.exe"
      Then the console shows "No paired devices"
