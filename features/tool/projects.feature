@tool
Feature: A user's own project

  Scenario: init writes a project that passes, and overwrites nothing
    Given the project has ".gitignore":
      """
      mine
      """
    When I run `epocuke init`
    Then it prints "Created features/phonebook.feature…Created .github/workflows/epocuke.yml…Kept    .gitignore (add reports/"
    When I run `epocuke test`
    Then it prints "1 scenario (1 passed)"
    When I run `cucumber-js`
    Then it prints "1 scenario (1 passed)"
    When I change "It starts" to "My words" in "features/phonebook.feature"
    And I run `epocuke init`
    Then it does not print "Created"
    And "features/phonebook.feature" holds:
      """
      Scenario: My words
      """

  Scenario: init with a package of one's own
    Given a project with the faulty example
    When I copy "faulty.sis" to "mes applis/défaut.sis"
    And I run `epocuke init "mes applis/défaut.sis"`
    And I run `epocuke test`
    Then it prints "✓ Faulty › It starts"

  Scenario Outline: Steps of one's own, in TypeScript and JavaScript, with a package.json of type <type>
    Given a project with the phonebook example
    And the project has "package.json":
      """
      { "type": "<type>" }
      """
    And the project has "features/steps/book.ts":
      """
      import { Given, setWorldConstructor, Then } from '@cucumber/cucumber';
      import { expect, use } from 'chai';
      import { phoneAssertions } from 'epocuke/chai';
      import { PhoneWorld } from 'epocuke/steps';

      use(phoneAssertions);

      class BookWorld extends PhoneWorld {
        readonly app: string = 'Phonebook';
      }
      setWorldConstructor(BookWorld);

      Given('the book is open', async function (this: BookWorld) {
        await this.phone.install('phonebook.sis');
        await this.phone.launch(this.app);
      });

      Then('it offers {string}', async function (this: BookWorld, text: string) {
        await expect(this.phone).to.showText(text);
        await expect(this.phone).not.to.showText('(no contacts) twice');
      });
      """
    And the project has "features/steps/menu.mjs":
      """
      import { When } from '@cucumber/cucumber';

      When('I open the menu', function () {
        return this.phone.pressSoftkey('Options');
      });
      """
    And the project has "features/book.feature":
      """
      Feature: Book
        Scenario Outline: Menu
          Given the book is open
          When I open the menu
          Then it offers "<item>"
          And I see "Cancel"

          Examples:
            | item        |
            | Add contact |
            | Make tea    |
      """
    When I run `epocuke test --parallel 2`
    Then it prints "✗ Then it offers \"Make tea\"…Not on screen…2 scenarios (1 failed, 1 passed)"

    Examples:
      | type     |
      | module   |
      | commonjs |

  Scenario: Phone and its matchers in vitest
    Given a project with the phonebook example
    And the project has "book.test.mjs":
      """
      import { Phone } from 'epocuke';
      import 'epocuke/vitest';
      import { expect, test } from 'vitest';

      test('the phonebook', async () => {
        const phone = new Phone({ device: 'E61' });
        await phone.install('phonebook.sis');
        await phone.launch('Phonebook');
        await expect(phone).toShowText('(no contacts)');
        await expect(phone).not.toShowText('Ada');
        await expect(expect(phone).toShowText('Ada')).rejects.toThrow('Not on screen after 5 s');
        await expect(expect(phone).not.toShowText('Options')).rejects.toThrow('Still on screen');
        await expect(phone).toMatchGolden('empty');
        await expect(phone).toLeakNothing();
        await expect(phone).toExitWith(0);
        phone.close();
      });
      """
    When I run `EPOCUKE_UPDATE_SNAPSHOTS=missing vitest run --testTimeout 120000`
    Then it exits with 0
    And the project has the file "snapshots/nokia-e61/empty.png"

  Scenario Outline: A feature saved as <encoding>
    Given the project has "features/café crème.feature" in <encoding> with a mark and CRLF:
      """
      # language: fr
      Fonctionnalité: Café
        Scénario: Crème
          Soit the file "C:\data\é.txt" contains:
            ```
            Zoë
            ```
          Alors the file "c:/DATA/É.TXT" includes "Zoë"

        Scénario: Brûlée
          Alors I see "nothing"
      """
    When I run `epocuke test "features/café crème.feature:3"`
    Then it prints "✓ Café › Crème…1 scenario (1 passed)"

    Examples:
      | encoding |
      | utf8     |
      | utf16le  |
      | utf16be  |
      | win1252  |

  Scenario: A feature that cannot be parsed
    Given the project has "features/broken.feature":
      """
      Scenario: No feature
      """
    When I run `epocuke test`
    Then it exits with 2
    And it prints "features/broken.feature…(1:1)"

  Scenario: The list of steps
    When I run `epocuke steps softkey`
    Then it prints "When I press the \"OK\" softkey"
    But it does not print "I install"
