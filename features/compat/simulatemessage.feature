Feature: SimulateMessage, which fakes an incoming message at a chosen time

  Background:
    Given these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
      | Grace      | Hopper    | +442079460002 |
    And I install the corpus program "simulatemessage"
    And I launch "SimulateMessage_0xE70CE849.exe"
    And 4 seconds pass

  Scenario: The main screen
    Then I see "模拟短信"
    And I see "No data"

  Scenario: The captions show in its editor
    When I choose "新建任务 > 自写" from the menu
    Then I see "To"
    And I see "Date"

  Scenario: It picks a recipient from the contacts
    When I choose "新建任务 > 自写" from the menu
    And I choose "插入联系人" from the menu
    And I select "Lovelace Ada"
    And I press the "OK" softkey
    Then I see "Lovelace Ada"
    And I do not see "Hopper Grace"
    And I see "Back"

  Scenario: Its server puts the message in the inbox when the time comes
    When I choose "新建任务 > 自写" from the menu
    And I choose "插入联系人" from the menu
    And I select "Lovelace Ada"
    And I press the "OK" softkey
    And I choose "保存" from the menu
    And 2 minutes pass
    Then the messages are:
      | folder | number        | unread |
      | inbox  | +442079460001 | yes    |
