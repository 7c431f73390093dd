import { expect, it } from 'vitest';
import { appletsIn } from './applet-page.js';

it('reads tags as browsers did, however they are written', () => {
  const html = `<!-- <applet code=Old> -->
    <APPLET Code=One.class codebase ="a b/" width=10><PARAM NAME=text VALUE="x &amp; y"><param name=empty></APPLET>
    <param name=stray value=1>
    <p><applet code='Two'><param value=nameless><applet code=Three>`;
  expect(appletsIn(html)).toEqual([
    ['text=x & y', 'empty=', 'code=One.class', 'codebase=a b/', 'width=10'],
    ['code=Two'],
    ['code=Three'],
  ]);
});
