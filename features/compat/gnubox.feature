Feature: gnubox, which points a dial-up access point at infrared or Bluetooth

  It edits the access point called "Bt", which its user is meant to have made in the phone's settings.

  Background:
    Given a "Nokia 7650" phone
    And I install the corpus program "gnubox"
    And this access point:
      | name | number  |
      | Bt   | 0845123 |
    And these Bluetooth devices:
      | name   | class    |
      | Laptop | computer |
    And I launch "gnubox"

  Scenario: The main screen shows the access point and the modem
    Then I see "PPP over CSD/GPRS"
    And I see "0845123"
    And I see "PortName: DATAPORT::0"
    And I see "TSYName: PHONETSY"
    When I press the "Back" softkey
    Then the app exits with reason 0

  Scenario: It moves the modem to Bluetooth, remembers that, and moves it back
    When I choose "2box Direct > Bluetooth" from the menu
    And I select "Laptop"
    Then I see "Direct over BT"
    And I see "CSYName: BTCOMM"
    And I do not see "0845123"
    When I restart the phone
    And I launch "gnubox"
    Then I see "Direct over BT"
    And I see "PortName: BTCOMM::0"
    When I choose "1box Phone" from the menu
    Then I see "CSYName: DATAPORT"
    And I see "0845123"

  Scenario: It changes nothing if no device is chosen
    When I choose "2box Dialup > Bluetooth" from the menu
    And I press the "Cancel" softkey
    Then I see "PPP over CSD/GPRS"
    And I see "CSYName: DATAPORT"

  Scenario: It moves the modem to infrared
    When I choose "2box Direct > Infrared" from the menu
    Then I see "Direct over IR"
    And I see "PortName: IrCOMM::0"

  Scenario: Random input meets nothing that epocuke lacks
    When I make 500 random inputs
