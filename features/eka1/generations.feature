Feature: A phone takes only the packages of its own generation

  Scenario Outline: A <phone> refuses <package>, and names a phone that suits
    Given a "<phone>" phone
    Then installing "<package>" is refused with "such as the <suitable>"

    Examples:
      | phone      | package                                 | suitable   |
      | Nokia N73  | examples/eka1/mechanisms/mechanisms.sis | Nokia 7650 |
      | Nokia 9210 | examples/eka1/widgets/widgets.sis       | Nokia 7650 |
      | Nokia 6600 | examples/phonebook/phonebook.sis        | Nokia N73  |
