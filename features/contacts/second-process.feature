Feature: One program observes what another changes

  Background:
    Given I install "examples/contactlab/contactlab.sis"
    And these contacts:
      | name         |
      | Ada Lovelace |
      | Grace Hopper |

  Scenario: Changes by steps reach a running app
    When I launch "contactwatch.exe"
    Then the app received no contact notifications
    And the app received no log notifications
    When the contact "Grace Hopper" is changed to:
      | last name |
      | Murray    |
    And the contact "Ada Lovelace" is deleted
    And "Grace Murray" is added to the group "Navy"
    Then the app received these contact notifications:
      | event           | contact      |
      | contact changed | Grace Murray |
      | contact deleted | Ada Lovelace |
      | group added     | Navy         |
      | group changed   | Navy         |
    And the app received these view notifications:
      | event         | contact      | index |
      | ready         |              |       |
      | item removed  | Grace Hopper | 0     |
      | item added    | Grace Murray | 1     |
      | item removed  | Ada Lovelace | 0     |
      | group changed | Navy         |       |
    And the console shows "database event 3 for 1"
    When I miss a call from "111"
    And I miss a call from "222"
    And the latest log event is changed to:
      | read |
      | yes  |
    And the latest log event is deleted
    Then the app received these log notifications:
      | event         | number |
      | event added   | 111    |
      | event added   | 222    |
      | event changed | 222    |
      | event deleted | 222    |
    And the console shows "logged 1 at 0"
    When I press "Select"
    Then the app exits with reason 0
    And the app leaks no memory

  Scenario: Only a transaction that commits is heard of
    When I launch "contactwatch.exe"
    And I launch "contactlab.exe" with arguments "transaction"
    Then the app received these contact notifications:
      | event         | contact |
      | rollback      |         |
      | contact added | One     |
      | contact added | Two     |
    And the console shows "all added at 3"

  Scenario: A contact that one program has open is locked until that program ends
    When I launch "contactwatch.exe" with arguments "lock"
    And I launch "contactlab.exe" with arguments "edit"
    Then the app exits with reason -14
    And the contacts have not changed
    When I press "Select"
    And I launch "contactlab.exe" with arguments "edit"
    Then the app exits with reason 0
    And speed dial 2 calls "07700900999"
