// Finds the applets of an HTML page.
import { Parser } from 'htmlparser2';

/** For each `<applet>`: its parameters and then its attributes, as in `name=value`. */
export function appletsIn(html: string): string[][] {
  const applets: string[][] = [];
  let parameters: string[] | undefined;
  let attributes: string[] = [];
  const finish = (): void => {
    if (parameters) applets.push([...parameters, ...attributes]);
    parameters = undefined;
  };
  new Parser({
    onopentag(tag, given) {
      if (tag === 'param' && given.name !== undefined) parameters?.push(`${given.name}=${given.value ?? ''}`);
      if (tag !== 'applet') return;
      finish();
      parameters = [];
      attributes = Object.entries(given).map(([name, value]) => `${name}=${value}`);
    },
    onclosetag: (tag) => tag === 'applet' && finish(),
  }).end(html);
  return applets;
}
